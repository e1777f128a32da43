package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;

/** A number within bounds. Those of the specification are exact as doubles. */
record NumberSchema(
    boolean whole, JsonNode minimum, boolean aboveMinimum, JsonNode maximum, boolean belowMaximum)
    implements Schema {

  static NumberSchema of(JsonNode schema) {
    return new NumberSchema(
        schema.path("type").asText().equals("integer"),
        schema.required("minimum"),
        schema.path("exclusiveMinimum").asBoolean(),
        schema.required("maximum"),
        schema.path("exclusiveMaximum").asBoolean());
  }

  @Override
  public JsonNode check(JsonNode value) {
    Numeral numeral = Numeral.of(value);
    double number = numeral == null ? Double.NaN : numeral.value();
    boolean within =
        (aboveMinimum ? number > minimum.doubleValue() : number >= minimum.doubleValue())
            && (belowMaximum ? number < maximum.doubleValue() : number <= maximum.doubleValue());
    if (!within || (whole && number != Math.rint(number))) {
      throw Schema.mismatch(
          "must be a %s %s %s and %s %s"
              .formatted(
                  whole ? "whole number" : "number",
                  aboveMinimum ? "above" : "of at least",
                  minimum,
                  belowMaximum ? "below" : "at most",
                  maximum));
    }
    return whole ? LongNode.valueOf((long) number) : DoubleNode.valueOf(number);
  }

  @Override
  public JsonNode fromText(String text) {
    return new Numeral(text.strip()).toNode();
  }
}
