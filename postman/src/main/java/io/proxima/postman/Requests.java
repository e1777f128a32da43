package io.proxima.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.postman.Operation.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a call as an item of a collection, for either transport. */
final class Requests {
  private static final String BASE_URL = "{{baseUrl}}";

  private Requests() {}

  static ObjectNode rest(Call call) {
    Operation operation = call.operation();
    ObjectNode request = Documents.object().put("method", operation.method());
    request.set("url", url(call));
    if (operation.method().equals("POST")) {
      setBody(request, call.arguments());
    }
    describe(request, operation, operation.fieldsIn("body"));
    return item(call.name(operation.summary()), request, call.checks("pm.response.json()"));
  }

  static ObjectNode jsonRpc(Call call) {
    Operation operation = call.operation();
    ObjectNode envelope = Documents.object().put("jsonrpc", "2.0").put("id", 1);
    envelope.put("method", operation.id()).set("params", call.arguments());
    ObjectNode request = toRpc(envelope);
    describe(request, operation, operation.fields());
    return item(operation.id(), request, call.checks("pm.response.json().result"));
  }

  /** A JSON-RPC request that is no single operation. Its recipe has the whole body. */
  static ObjectNode verbatim(JsonNode recipe) {
    ObjectNode request = toRpc(recipe.path("body")).set("description", recipe.path("description"));
    return item(recipe.path("name").asText(), request, recipe.path("test").asText());
  }

  static ObjectNode event(String when, String script) {
    ObjectNode event = Documents.object().put("listen", when);
    ArrayNode lines = event.putObject("script").put("type", "text/javascript").putArray("exec");
    script.lines().forEach(lines::add);
    return event;
  }

  private static ObjectNode item(String name, ObjectNode request, String checks) {
    ObjectNode item = Documents.object().put("name", name).set("request", request);
    item.putArray("event").add(event("test", checks));
    return item;
  }

  private static ObjectNode toRpc(JsonNode body) {
    ObjectNode request = Documents.object().put("method", "POST").put("url", BASE_URL + "/rpc");
    setBody(request, body);
    return request;
  }

  private static void setBody(ObjectNode request, JsonNode body) {
    request
        .putArray("header")
        .addObject()
        .put("key", "Content-Type")
        .put("value", "application/json");
    request
        .putObject("body")
        .put("mode", "raw")
        .put("raw", Documents.pretty(body))
        .putObject("options")
        .putObject("raw")
        .put("language", "json");
  }

  /** Optional parameters are listed too, switched off. */
  private static ObjectNode url(Call call) {
    String path = call.operation().path().replaceAll("\\{(\\w+)}", ":$1");
    ObjectNode url = Documents.object().put("raw", BASE_URL + path);
    url.putArray("host").add(BASE_URL);
    List.of(path.substring(1).split("/")).forEach(url.putArray("path")::add);
    List<String> sent = new ArrayList<>();
    for (Field field : call.operation().fieldsIn("query")) {
      ObjectNode parameter = parameter(url.withArray("query"), call, field);
      if (call.sends(field)) {
        sent.add(field.name() + "=" + call.textOf(field));
      } else {
        parameter.put("disabled", true);
      }
    }
    call.operation()
        .fieldsIn("path")
        .forEach(field -> parameter(url.withArray("variable"), call, field));
    return sent.isEmpty() ? url : url.put("raw", BASE_URL + path + "?" + String.join("&", sent));
  }

  private static ObjectNode parameter(ArrayNode list, Call call, Field field) {
    return list.addObject()
        .put("key", field.name())
        .put("value", call.textOf(field))
        .put("description", field.description());
  }

  private static void describe(ObjectNode request, Operation operation, List<Field> fields) {
    String list =
        fields.stream()
            .map(
                field ->
                    "\n- `%s`%s: %s"
                        .formatted(
                            field.name(),
                            field.required() ? "" : " (optional)",
                            field.description()))
            .collect(Collectors.joining());
    request.put("description", (operation.description() + "\n" + list).strip());
    if (operation.admin()) {
      request
          .putObject("auth")
          .put("type", "bearer")
          .putArray("bearer")
          .addObject()
          .put("key", "token")
          .put("value", "{{adminToken}}");
    }
  }
}
