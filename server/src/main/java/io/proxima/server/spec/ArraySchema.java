package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;

/** A list of bounded length. */
record ArraySchema(Schema items, int minItems, int maxItems) implements Schema {
  @Override
  public JsonNode check(JsonNode value) {
    if (!(value instanceof ArrayNode array)) {
      throw Schema.mismatch("must be an array");
    }
    if (array.size() < minItems) {
      throw Schema.mismatch("has " + array.size() + " items, and needs at least " + minItems);
    }
    if (array.size() > maxItems) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "has " + array.size() + " items, and may have at most " + maxItems);
    }
    for (int i = 0; i < array.size(); i++) {
      try {
        array.set(i, items.check(array.get(i)));
      } catch (ApiException e) {
        throw e.within("[" + i + "]");
      }
    }
    return array;
  }
}
