package io.proxima.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.proxima.postman.Operation.Field;
import java.util.List;
import java.util.Set;

/** An operation, with the values to send and what to check in its answer. */
final class Call {
  /** The specification's examples of these name nothing that exists on a given ledger. */
  private static final Set<String> IDENTIFYING = Set.of("address", "hex32", "hex33", "hex64");

  private final Operation operation;
  private final JsonNode recipe;
  private final JsonNode usualValues;

  /**
   * @param recipe may have a {@code name}, values to send {@code with} it, a {@code test} script,
   *     and a condition {@code until} which it is repeated
   * @param usualValues by the name of a field, for those that the recipe leaves open
   */
  Call(Operation operation, JsonNode recipe, JsonNode usualValues) {
    this.operation = operation;
    this.recipe = recipe;
    this.usualValues = usualValues;
    List<String> known = operation.fields().stream().map(Field::name).toList();
    for (var given : recipe.path("with").properties()) {
      if (!known.contains(given.getKey())) {
        throw new IllegalArgumentException(operation.id() + " has no field " + given.getKey());
      }
    }
  }

  Operation operation() {
    return operation;
  }

  String name(String otherwise) {
    return recipe.path("name").asText(otherwise);
  }

  boolean sends(Field field) {
    return field.required() || recipe.path("with").has(field.name());
  }

  /** A field's value in a URL; empty for one that is not sent and has no example that works. */
  String textOf(Field field) {
    JsonNode value = valueOf(field);
    return value.isArray() ? value.path(0).asText() : value.asText();
  }

  /** The fields that it sends, as one object. */
  ObjectNode arguments() {
    ObjectNode arguments = Documents.object();
    for (Field field : operation.fields().stream().filter(this::sends).toList()) {
      JsonNode value = valueOf(field);
      if (value.isTextual() && field.schema().path("type").asText().equals("integer")) {
        // A variable that stands for a number must have no quotes.
        arguments.putRawValue(field.name(), new RawValue(value.asText()));
      } else {
        arguments.set(field.name(), value);
      }
    }
    return arguments;
  }

  /** The script that checks the answer, which the given expression takes from the response. */
  String checks(String answer) {
    String checks =
        """
        pm.test("The answer has its fields", () => {
          pm.expect(answer).to.include.all.keys("%s");
        });
        """
            .formatted(String.join("\", \"", operation.answerFields()));
    String test = recipe.path("test").asText();
    if (!test.isEmpty()) {
      checks += "pm.test(\"The answer is right\", () => {\n" + test.indent(2) + "});\n";
    }
    String until = recipe.path("until").asText();
    return "const answer = "
        + answer
        + ";\n"
        + (until.isEmpty() ? checks : repeating(until, checks));
  }

  private static String repeating(String until, String checks) {
    return """
        const tries = Number(pm.variables.get("tries") ?? 0) + 1;
        const again = pm.response.code === 200 && !(%s) && tries < 120;
        pm.variables.set("tries", again ? tries : 0);
        if (again) {
          setTimeout(() => pm.execution.setNextRequest(pm.info.requestId), 500);
        } else {
        %s}
        """
        .formatted(until, checks.indent(2));
  }

  private JsonNode valueOf(Field field) {
    JsonNode given = recipe.path("with").path(field.name());
    if (!given.isMissingNode()) {
      return given;
    }
    JsonNode usual = usualValues.path(field.name());
    boolean identifies = IDENTIFYING.contains(field.schema().path("format").asText());
    JsonNode value = usual.isMissingNode() && !identifies ? field.schema().path("example") : usual;
    if (value.isMissingNode() && sends(field)) {
      throw new IllegalArgumentException(
          "%s needs a value for %s that works on a devnet: give it one in its recipe"
              .formatted(operation.id(), field.name()));
    }
    return value;
  }
}
