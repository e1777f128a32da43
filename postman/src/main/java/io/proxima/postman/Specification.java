package io.proxima.postman;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.postman.Operation.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The parts of the OpenAPI document that requests are made from. */
final class Specification {
  private static final String JSON_SCHEMA = "/content/application~1json/schema";

  private final JsonNode document;
  private final Map<String, Operation> operations = new LinkedHashMap<>();

  Specification(JsonNode document) {
    this.document = document;
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        Operation operation = read(path.getKey(), method.getKey(), method.getValue());
        operations.put(operation.id(), operation);
      }
    }
  }

  String description() {
    return document.at("/info/description").asText();
  }

  String defaultUrl() {
    return document.at("/servers/0/url").asText();
  }

  /** Each with a name and a description. */
  JsonNode tags() {
    return document.path("tags");
  }

  List<Operation> operations() {
    return List.copyOf(operations.values());
  }

  Operation operation(String id) {
    Operation operation = operations.get(id);
    if (operation == null) {
      throw new IllegalArgumentException("the specification has no operation " + id);
    }
    return operation;
  }

  private Operation read(String path, String method, JsonNode operation) {
    List<Field> fields = new ArrayList<>();
    for (JsonNode reference : operation.path("parameters")) {
      JsonNode parameter = resolve(reference);
      fields.add(
          new Field(
              parameter.path("name").asText(),
              parameter.path("in").asText(),
              parameter.path("required").asBoolean(),
              parameter.path("description").asText(),
              parameter.path("schema")));
    }
    JsonNode body = resolve(operation.at("/requestBody" + JSON_SCHEMA));
    for (Map.Entry<String, JsonNode> property : body.path("properties").properties()) {
      JsonNode schema = resolve(property.getValue());
      boolean required = requiredOf(body).contains(property.getKey());
      fields.add(
          new Field(
              property.getKey(), "body", required, schema.path("description").asText(), schema));
    }
    return new Operation(
        operation.path("operationId").asText(),
        method.toUpperCase(Locale.ROOT),
        path,
        operation.at("/tags/0").asText(),
        operation.path("summary").asText(),
        operation.path("description").asText(),
        operation.at("/security/0").has("adminToken"),
        fields,
        requiredOf(resolve(operation.at("/responses/200" + JSON_SCHEMA))));
  }

  private static List<String> requiredOf(JsonNode schema) {
    return schema.path("required").valueStream().map(JsonNode::asText).toList();
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
  }
}
