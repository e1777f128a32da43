package io.proxima.sdkgen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Set;

/**
 * Adds to operations and fields, as vendor extensions, what a template cannot work out by itself.
 */
final class TemplateMarks {
  /** Other than reads, only these can be sent twice without anything happening twice. */
  private static final String REPEATABLE =
      "(get|build|submit|decode|dryRun|compile|decompile|evaluate)[A-Z].*";

  private static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete");

  private TemplateMarks() {}

  static ObjectNode addTo(ObjectNode document) {
    for (JsonNode path : document.path("paths")) {
      for (Map.Entry<String, JsonNode> route : path.properties()) {
        if (METHODS.contains(route.getKey()) && route.getValue() instanceof ObjectNode operation) {
          mark(document, route.getKey(), operation);
        }
      }
    }
    for (JsonNode schema : document.at("/components/schemas")) {
      markField("", schema, schema);
      schema.path("properties").forEachEntry((name, field) -> markField(name, field, field));
    }
    for (JsonNode parameters : document.findValues("parameters")) {
      for (JsonNode parameter : parameters) {
        markField(parameter.path("name").asText(), parameter, parameter.path("schema"));
      }
    }
    return document;
  }

  private static void markField(String name, JsonNode field, JsonNode schema) {
    if (field instanceof ObjectNode marked && !field.has("$ref")) {
      String format = (schema.has("items") ? schema.path("items") : schema).path("format").asText();
      marked.put("x-amount", format.endsWith("amount"));
      marked.put("x-number", schema.path("type").asText().matches("integer|number"));
      marked.put("x-doc", comment(field.path("description").asText()));
      marked.put("x-go-name", goName(name));
    }
  }

  /** One line that cannot end a comment or a docstring. */
  private static String comment(String text) {
    return text.replaceAll("[\\s\\p{Z}\\p{Cc}\\\\]+", " ")
        .replace("*/", "* /")
        .replace('"', '\'')
        .strip();
  }

  private static String goName(String name) {
    String word = name.replaceAll("[^A-Za-z0-9]", "");
    String exported =
        word.isEmpty() ? "X" : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    return exported.replaceAll("Id(?=s?([A-Z]|$))", "ID");
  }

  private static void mark(JsonNode document, String method, ObjectNode operation) {
    String name = operation.path("operationId").asText();
    operation.put("x-repeatable", method.equals("get") || name.matches(REPEATABLE));
    operation.put("x-doc", comment(operation.path("description").asText()));
    operation.put("x-summary", comment(operation.path("summary").asText()));
    operation.put("x-admin", operation.path("security").findValue("adminToken") != null);
    JsonNode result =
        resolve(document, operation.at("/responses/200/content/application~1json/schema"));
    String item = result.at("/properties/items/items/$ref").asText();
    // A list's cursor is absent on its last page; the feed, which has no end, always gives one.
    boolean isPaged =
        result.path("properties").has("nextCursor")
            && result.path("required").valueStream().noneMatch(TemplateMarks::isCursor);
    if (isPaged && !item.isEmpty()) {
      operation.put("x-page-item", item.substring(item.lastIndexOf('/') + 1));
      operation.put("x-page-name", name.replaceFirst("^list", ""));
    }
  }

  private static boolean isCursor(JsonNode field) {
    return field.asText().equals("nextCursor");
  }

  private static JsonNode resolve(JsonNode document, JsonNode schema) {
    return schema.has("$ref") ? document.at(schema.path("$ref").asText().substring(1)) : schema;
  }
}
