package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;

/** What one value of a request must look like. */
interface Schema {
  Schema BOOLEAN =
      new Schema() {
        @Override
        public JsonNode check(JsonNode value) {
          if (!value.isBoolean()) {
            throw mismatch("must be true or false");
          }
          return value;
        }

        @Override
        public JsonNode fromText(String text) {
          boolean isTrue = text.equalsIgnoreCase("true");
          return isTrue || text.equalsIgnoreCase("false")
              ? BooleanNode.valueOf(isTrue)
              : TextNode.valueOf(text);
        }
      };

  /** Returns the value in its usual form, with defaults filled in, or throws the reason why not. */
  JsonNode check(JsonNode value);

  /** What a path segment or query parameter stands for, before it is checked. */
  default JsonNode fromText(String text) {
    return TextNode.valueOf(text);
  }

  static ApiException mismatch(String detail) {
    return new ApiException(ErrorCode.INVALID_PARAMETER, detail);
  }
}
