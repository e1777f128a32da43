package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;

/** A string, of a format or from a list of choices. */
record TextSchema(TextFormat format, int minLength, int maxLength, List<String> choices)
    implements Schema {

  static TextSchema of(JsonNode schema) {
    List<String> choices = new ArrayList<>();
    schema.path("enum").forEach(choice -> choices.add(choice.asText()));
    return new TextSchema(
        TextFormat.named(schema.path("format").asText("text")),
        schema.path("minLength").asInt(0),
        schema.path("maxLength").asInt(Integer.MAX_VALUE),
        choices);
  }

  @Override
  public JsonNode check(JsonNode value) {
    Numeral numeral = Numeral.of(value);
    if (numeral != null && format == TextFormat.BRANCH) {
      return TextNode.valueOf(format.normalize(numeral.text()));
    }
    if (!value.isTextual()) {
      throw Schema.mismatch(
          format == TextFormat.AMOUNT
              ? "must be a string such as \"1000000\", since JSON numbers lose digits"
              : "must be a string");
    }
    String text = value.textValue();
    if (text.length() < minLength) {
      throw Schema.mismatch(text.isEmpty() ? "must not be empty" : "is too short");
    }
    if (text.length() > maxLength && text.codePointCount(0, text.length()) > maxLength) {
      throw Schema.mismatch("may have at most " + maxLength + " characters");
    }
    if (!choices.isEmpty() && !choices.contains(text)) {
      throw Schema.mismatch("must be one of " + String.join(", ", choices));
    }
    return TextNode.valueOf(format.normalize(text));
  }
}
