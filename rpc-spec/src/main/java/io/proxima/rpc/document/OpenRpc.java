package io.proxima.rpc.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;

/** Restates the OpenAPI document as OpenRPC. */
final class OpenRpc {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final String SUBSCRIPTION = "#/components/schemas/Subscription";

  private final ObjectNode openApi;
  private final ArrayNode methods = JSON.arrayNode();
  private final Map<String, ArrayNode> parametersByMethod = new HashMap<>();

  OpenRpc(ObjectNode openApi) {
    this.openApi = openApi.deepCopy();
    toJsonSchema(this.openApi);
  }

  ObjectNode document() {
    openApi.get("paths").forEach(path -> path.forEach(this::addOperation));
    openApi
        .get("x-subscriptions")
        .properties()
        .forEach(entry -> addSubscription(entry.getKey(), entry.getValue()));
    addUnsubscribe();

    ObjectNode document = JSON.objectNode().put("openrpc", "1.3.2");
    document.set("info", openApi.get("info"));
    String url = openApi.at("/servers/0/url").asText() + "/rpc";
    document.putArray("servers").addObject().put("name", "A node on this machine").put("url", url);
    document.set("methods", methods);
    document.putObject("components").set("schemas", openApi.at("/components/schemas"));
    return document;
  }

  private void addOperation(JsonNode operation) {
    ArrayNode parameters = fieldsOf(operation.at("/requestBody/content/application~1json/schema"));
    for (JsonNode reference : operation.path("parameters")) {
      JsonNode parameter = resolve(reference);
      parameters.add(
          descriptor(parameter.get("name").asText(), parameter, parameter.get("schema"))
              .put("required", parameter.path("required").asBoolean()));
    }
    String name = operation.get("operationId").asText();
    parametersByMethod.put(name, parameters);
    JsonNode success = operation.at("/responses/200");
    JsonNode result =
        descriptor("result", success, success.at("/content/application~1json/schema"));
    ObjectNode method = addMethod(name, operation.get("description").asText(), parameters, result);
    method.set("summary", operation.get("summary"));
    method.putArray("tags").addObject().set("name", operation.at("/tags/0"));
  }

  private void addSubscription(String name, JsonNode subscription) {
    JsonNode schema = JSON.objectNode().put("$ref", SUBSCRIPTION);
    addMethod(
            name,
            "WebSocket only. " + subscription.get("description").asText(),
            parametersByMethod.getOrDefault(
                subscription.get("parametersOf").asText(), JSON.arrayNode()),
            descriptor("result", resolve(schema), schema))
        .set("x-event", subscription.get("event"));
  }

  private void addUnsubscribe() {
    ObjectNode result = JSON.objectNode().put("name", "result");
    result.put("description", "Whether it was still running.");
    result.putObject("schema").put("type", "boolean");
    ArrayNode parameters = fieldsOf(JSON.objectNode().put("$ref", SUBSCRIPTION));
    addMethod("unsubscribe", "WebSocket only. Ends a subscription.", parameters, result);
  }

  private ObjectNode addMethod(
      String name, String description, ArrayNode parameters, JsonNode result) {
    ObjectNode method = methods.addObject().put("name", name).put("description", description);
    method.put("paramStructure", "by-name").set("params", parameters);
    return method.set("result", result);
  }

  /** An object's fields as parameters, the required ones first, as OpenRPC demands. */
  private ArrayNode fieldsOf(JsonNode reference) {
    JsonNode schema = resolve(reference);
    ObjectNode optional = JSON.objectNode();
    schema.path("properties").properties().forEach(f -> optional.set(f.getKey(), f.getValue()));
    ArrayNode fields = JSON.arrayNode();
    for (JsonNode name : schema.path("required")) {
      JsonNode field = optional.remove(name.asText());
      fields.add(descriptor(name.asText(), field, field).put("required", true));
    }
    optional
        .properties()
        .forEach(
            field -> fields.add(descriptor(field.getKey(), field.getValue(), field.getValue())));
    return fields;
  }

  private static ObjectNode descriptor(String name, JsonNode described, JsonNode schema) {
    return JSON.objectNode()
        .put("name", name)
        .put("description", described.path("description").asText())
        .set("schema", schema);
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? openApi.at(node.get("$ref").asText().substring(1)) : node;
  }

  /** OpenAPI 3.0 has its own dialect for examples and exclusive bounds. */
  private static void toJsonSchema(JsonNode node) {
    node.forEach(OpenRpc::toJsonSchema);
    if (node instanceof ObjectNode schema && schema.path("type").isTextual()) {
      if (schema.has("example")) {
        schema.putArray("examples").add(schema.remove("example"));
      }
      if (schema.path("exclusiveMinimum").isBoolean()) {
        schema.set("exclusiveMinimum", schema.remove("minimum"));
      }
      if (schema.path("exclusiveMaximum").isBoolean()) {
        schema.set("exclusiveMaximum", schema.remove("maximum"));
      }
    }
  }
}
