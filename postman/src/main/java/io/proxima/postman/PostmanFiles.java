package io.proxima.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three collections and their environment. */
public final class PostmanFiles {
  private static final String FORMAT =
      "https://schema.getpostman.com/json/collection/v2.1.0/collection.json";

  private final Specification specification;
  private final JsonNode examples = Documents.tree("examples.yaml");
  private final JsonNode flows = Documents.tree("flows.yaml");

  PostmanFiles(Specification specification) {
    this.specification = specification;
    // A recipe must not outlive its operation unnoticed.
    examples.path("recipes").fieldNames().forEachRemaining(specification::operation);
  }

  /** Takes the folder to write them into. */
  public static void main(String[] arguments) throws IOException {
    PostmanFiles files = new PostmanFiles(new Specification(Documents.tree("openapi.json")));
    for (Map.Entry<String, String> file : files.byName().entrySet()) {
      Files.writeString(Path.of(arguments[0], file.getKey()), file.getValue());
    }
  }

  Map<String, String> byName() {
    return Map.of(
        "proxima-rest.postman_collection.json",
            text(everyOperation("Proxima REST", Requests::rest)),
        "proxima-json-rpc.postman_collection.json", text(jsonRpc()),
        "proxima-flows.postman_collection.json", text(flows()),
        "proxima-devnet.postman_environment.json", text(environment()));
  }

  private ObjectNode everyOperation(String name, Function<Call, ObjectNode> request) {
    String description = examples.path("description").asText() + "\n" + specification.description();
    ObjectNode collection = collection(name, description, "examples.js");
    for (JsonNode tag : specification.tags()) {
      specification.operations().stream()
          .filter(operation -> operation.tag().equals(tag.path("name").asText()))
          .map(
              operation ->
                  new Call(
                      operation,
                      examples.path("recipes").path(operation.id()),
                      examples.path("values")))
          .map(request)
          .forEach(addFolder(collection, tag)::add);
    }
    return collection;
  }

  private ObjectNode jsonRpc() {
    ObjectNode collection = everyOperation("Proxima JSON-RPC", Requests::jsonRpc);
    JsonNode protocol = examples.path("protocol");
    protocol
        .path("requests")
        .valueStream()
        .map(Requests::verbatim)
        .forEach(addFolder(collection, protocol)::add);
    return collection;
  }

  private ObjectNode flows() {
    ObjectNode collection =
        collection("Proxima flows", flows.path("description").asText(), "flows.js");
    for (JsonNode flow : flows.path("flows")) {
      ArrayNode folder = addFolder(collection, flow);
      for (JsonNode step : flow.path("steps")) {
        // A step may name one of those that several flows share.
        JsonNode recipe = step.isTextual() ? flows.path("shared").required(step.asText()) : step;
        Operation operation = specification.operation(recipe.path("operation").asText());
        folder.add(Requests.rest(new Call(operation, recipe, flows.path("values"))));
      }
    }
    return collection;
  }

  private ObjectNode collection(String name, String description, String variablesScript) {
    ObjectNode collection = Documents.object();
    collection
        .putObject("info")
        .put("name", name)
        .put("description", description)
        .put("schema", FORMAT);
    ArrayNode key = collection.putObject("auth").put("type", "apikey").putArray("apikey");
    key.addObject().put("key", "key").put("value", "X-API-Key");
    key.addObject().put("key", "value").put("value", "{{apiKey}}");
    collection.set("variable", settings());
    collection.putArray("item");
    collection
        .putArray("event")
        .add(
            Requests.event(
                "prerequest",
                scripts("imports.js", "ed25519.js", "keys.js", "variables.js", variablesScript)))
        .add(Requests.event("test", scripts("success.js")));
    return collection;
  }

  private ObjectNode environment() {
    ArrayNode values = settings();
    for (JsonNode value : values) {
      boolean secret = value.path("value").asText().isEmpty();
      ((ObjectNode) value).put("type", secret ? "secret" : "default").put("enabled", true);
    }
    return Documents.object()
        .put("name", "Proxima devnet")
        .put("_postman_variable_scope", "environment")
        .set("values", values);
  }

  private ArrayNode settings() {
    ArrayNode settings = Documents.object().arrayNode();
    settings.addObject().put("key", "baseUrl").put("value", specification.defaultUrl());
    settings.addObject().put("key", "apiKey").put("value", "");
    settings.addObject().put("key", "adminToken").put("value", "");
    return settings;
  }

  private static ArrayNode addFolder(ObjectNode collection, JsonNode described) {
    return collection
        .withArray("item")
        .addObject()
        .put("name", described.path("name").asText())
        .put("description", described.path("description").asText())
        .putArray("item");
  }

  private static String scripts(String... names) {
    return Stream.of(names)
        .map(name -> Documents.text("scripts/" + name))
        .collect(Collectors.joining("\n"));
  }

  private static String text(JsonNode document) {
    return Documents.pretty(document) + "\n";
  }
}
