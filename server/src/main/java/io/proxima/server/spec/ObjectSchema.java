package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.server.problem.ApiException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named fields and no others. A null counts as absent, since many clients write it that way. */
public final class ObjectSchema implements Schema {
  private final Map<String, Field> fields;

  record Field(Schema schema, boolean required, @Nullable JsonNode fallback) {}

  ObjectSchema(Map<String, Field> fields) {
    this.fields = fields;
  }

  @Override
  public JsonNode check(JsonNode value) {
    if (!(value instanceof ObjectNode object)) {
      throw Schema.mismatch("must be an object with " + fieldNames());
    }
    object.fieldNames().forEachRemaining(this::field);
    fields.forEach((name, field) -> checkField(object, name, field));
    return object;
  }

  /** Sets a field from the texts that a URL gives for it. */
  public void put(ObjectNode object, String name, List<String> texts) {
    Schema schema = field(name).schema();
    if (schema instanceof ArraySchema array) {
      texts.forEach(text -> object.withArrayProperty(name).add(array.items().fromText(text)));
    } else if (texts.size() > 1 || object.has(name)) {
      throw ApiException.invalidParameter(name, "is given more than once");
    } else {
      object.set(name, schema.fromText(texts.isEmpty() ? "" : texts.get(0)));
    }
  }

  private Field field(String name) {
    Field field = fields.get(name);
    if (field == null) {
      throw Schema.mismatch("is unknown; this takes " + fieldNames())
          .within(name.length() > 80 ? ApiException.quote(name) : name);
    }
    return field;
  }

  private static void checkField(ObjectNode object, String name, Field field) {
    JsonNode value = object.get(name);
    if (value != null && !value.isNull()) {
      try {
        object.set(name, field.schema().check(value));
      } catch (ApiException e) {
        throw e.within(name);
      }
    } else if (field.required()) {
      throw ApiException.invalidParameter(name, "is required");
    } else if (field.fallback() != null) {
      object.set(name, field.fallback());
    }
  }

  private String fieldNames() {
    return fields.isEmpty() ? "no fields" : "the fields " + String.join(", ", fields.keySet());
  }
}
