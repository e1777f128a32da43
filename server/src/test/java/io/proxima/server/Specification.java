package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.proxima.server.spec.ApiSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI document, read by an independent validator that allows nothing it does not name. */
final class Specification {
  static final ObjectMapper JSON = new ObjectMapper();
  static final JsonNode DOCUMENT =
      parse(new String(ApiSpec.resource("/openapi.json"), StandardCharsets.UTF_8));

  private static final JsonNode STRICT_COMPONENTS = strict(DOCUMENT.get("components").deepCopy());
  private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();
  private static final Map<String, Route> ROUTES = new LinkedHashMap<>();

  static {
    for (var path : DOCUMENT.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        Route route =
            new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue());
        ROUTES.put(method.getValue().get("operationId").asText(), route);
      }
    }
  }

  record Route(String method, String path, JsonNode operation) {
    JsonNode body() {
      return resolve(operation.at("/requestBody/content/application~1json/schema"));
    }

    JsonNode result() {
      return operation.at("/responses/200/content/application~1json/schema");
    }

    /** The request that the documentation shows. */
    ObjectNode example() {
      if (!body().isMissingNode()) {
        return (ObjectNode) exampleOf(body());
      }
      ObjectNode example = JSON.createObjectNode();
      for (JsonNode reference : operation.path("parameters")) {
        JsonNode value = exampleOf(resolve(reference).get("schema"));
        if (value != null) {
          example.set(resolve(reference).get("name").asText(), value);
        }
      }
      return example;
    }
  }

  private Specification() {}

  static Map<String, Route> routes() {
    return ROUTES;
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(json, e);
    }
  }

  static void assertMatches(String model, JsonNode value) {
    assertMatches(JSON.createObjectNode().put("$ref", "#/components/schemas/" + model), value);
  }

  static void assertMatches(JsonNode reference, JsonNode value) {
    assertThat(SCHEMAS.computeIfAbsent(reference, Specification::compile).validate(value))
        .as("%s", value)
        .isEmpty();
  }

  static JsonNode exampleOf(JsonNode reference) {
    JsonNode schema = resolve(reference);
    if (schema.has("example")) {
      return schema.get("example").deepCopy();
    }
    if (schema.has("items")) {
      return JSON.createArrayNode().add(exampleOf(schema.get("items")));
    }
    ObjectNode example = JSON.createObjectNode();
    schema
        .path("properties")
        .properties()
        .forEach(field -> example.set(field.getKey(), exampleOf(field.getValue())));
    return example.isEmpty() ? null : example;
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static Schema compile(JsonNode reference) {
    ObjectNode root = JSON.createObjectNode().set("components", STRICT_COMPONENTS);
    root.putArray("allOf").add(reference);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_4).getSchema(root);
  }

  private static JsonNode strict(JsonNode node) {
    node.forEach(Specification::strict);
    if (node instanceof ObjectNode schema) {
      if (schema.has("properties")) {
        schema.put("additionalProperties", false);
      }
      if (schema.has("x-extensible-enum")) {
        schema.set("enum", schema.get("x-extensible-enum"));
      }
      if (schema.path("format").asText().startsWith("hex")) {
        schema.put(
            "pattern", schema.get("pattern").asText().replaceAll(" \\*|\\(0\\[xX]\\)\\?|A-F", ""));
      }
    }
    return node;
  }
}
