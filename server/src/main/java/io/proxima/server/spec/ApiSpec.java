package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.server.spec.ObjectSchema.Field;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Compiles the bundled OpenAPI document into operations that can check their requests. */
public final class ApiSpec {
  private final JsonNode document = Json.read(resource("/openapi.json"));
  private final Map<String, Operation> operations = new LinkedHashMap<>();

  public ApiSpec() {
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      path.getValue().properties().forEach(m -> add(m.getKey(), path.getKey(), m.getValue()));
    }
    for (Map.Entry<String, JsonNode> entry : document.get("x-subscriptions").properties()) {
      ObjectSchema request = operation(entry.getValue().get("parametersOf").asText()).request();
      operations.put(entry.getKey(), new Operation(entry.getKey(), null, false, true, request));
    }
  }

  /** A file from the class path. */
  public static byte[] resource(String name) {
    try (InputStream in = ApiSpec.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing from the build");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<Operation> operations() {
    return new ArrayList<>(operations.values());
  }

  public Operation operation(String id) {
    Operation operation = operations.get(id);
    if (operation == null) {
      throw new IllegalArgumentException("the specification has no operation " + id);
    }
    return operation;
  }

  /** One of the named schemas, for a request that is no operation of its own. */
  public ObjectSchema model(String name) {
    return object(document.at("/components/schemas").required(name));
  }

  private void add(String method, String path, JsonNode operation) {
    String id = operation.get("operationId").asText();
    JsonNode body = operation.at("/requestBody/content/application~1json/schema");
    boolean hasBody = !body.isMissingNode();
    operations.put(
        id,
        new Operation(
            id,
            new Operation.Route(method.toUpperCase(Locale.ROOT), path, hasBody),
            operation.at("/security/0").has("adminToken"),
            operation.path("parameters").findValuesAsText("name").contains("timeoutSeconds"),
            hasBody ? object(resolve(body)) : parameters(operation.path("parameters"))));
  }

  private ObjectSchema parameters(JsonNode references) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (JsonNode reference : references) {
      JsonNode parameter = resolve(reference);
      boolean required = parameter.path("required").asBoolean();
      fields.put(parameter.get("name").asText(), field(parameter.get("schema"), required));
    }
    return new ObjectSchema(fields);
  }

  private ObjectSchema object(JsonNode schema) {
    Set<String> required = new HashSet<>();
    schema.path("required").forEach(name -> required.add(name.asText()));
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : schema.get("properties").properties()) {
      fields.put(entry.getKey(), field(entry.getValue(), required.contains(entry.getKey())));
    }
    return new ObjectSchema(fields);
  }

  private Field field(JsonNode schema, boolean required) {
    return new Field(compile(schema), required, schema.get("default"));
  }

  private Schema compile(JsonNode reference) {
    JsonNode schema = resolve(reference);
    return switch (schema.get("type").asText()) {
      case "object" -> object(schema);
      case "string" -> TextSchema.of(schema);
      case "boolean" -> Schema.BOOLEAN;
      case "array" ->
          new ArraySchema(
              compile(schema.get("items")),
              schema.path("minItems").asInt(0),
              schema.required("maxItems").asInt());
      default -> NumberSchema.of(schema);
    };
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }
}
