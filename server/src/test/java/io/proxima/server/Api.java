package io.proxima.server;

import static io.proxima.server.Specification.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Calls operations by name, and checks every answer against the specification. */
public final class Api {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI uri;
  private final List<String> headers;

  /** A result, or a problem document. */
  public record Outcome(boolean failed, JsonNode json) {
    public JsonNode result() {
      assertThat(failed).as("%s", json).isFalse();
      return json;
    }

    /** The detail of a refusal with this code. */
    public String refused(String code) {
      assertThat(json.path("code").asText()).as("%s", json).isEqualTo(code);
      return json.get("detail").asText();
    }
  }

  Api(URI uri, String... headers) {
    this.uri = uri;
    this.headers = List.of(headers);
  }

  Api with(String... headers) {
    return new Api(uri, headers);
  }

  Api asAdmin() {
    return with("Authorization", "Bearer " + TestNode.ADMIN_TOKEN);
  }

  /** Takes names and values in turn. */
  public static ObjectNode fields(Object... pairs) {
    ObjectNode fields = JSON.createObjectNode();
    for (int i = 0; i < pairs.length; i += 2) {
      fields.set((String) pairs[i], JSON.valueToTree(pairs[i + 1]));
    }
    return fields;
  }

  public JsonNode call(String operation, Object... pairs) {
    return rest(operation, fields(pairs)).result();
  }

  public Outcome attempt(String operation, Object... pairs) {
    return rest(operation, fields(pairs));
  }

  Outcome rest(String operation, ObjectNode fields) {
    Specification.Route route = Specification.routes().get(operation);
    HttpResponse<String> response =
        route.body().isMissingNode()
            ? send(route.method(), url(route.path(), fields), "")
            : send(route.method(), route.path(), fields.toString());
    boolean failed = response.statusCode() != 200;
    assertThat(response.headers().firstValue("Content-Type"))
        .hasValue(failed ? "application/problem+json" : "application/json");
    JsonNode json = Specification.parse(response.body());
    if (failed) {
      assertThat(json.get("status").asInt()).isEqualTo(response.statusCode());
    }
    return checked(operation, new Outcome(failed, json));
  }

  Outcome rpc(String operation, ObjectNode fields) {
    HttpResponse<String> response = send("POST", "/rpc", envelope(1, operation, fields));
    assertThat(response.statusCode()).isEqualTo(200);
    return outcome(operation, Specification.parse(response.body()));
  }

  RpcClient socket() {
    return new RpcClient(URI.create("ws://" + uri.getAuthority() + "/ws"), headers);
  }

  HttpResponse<String> send(String method, String path, String body) {
    return sendAsync(method, path, body).join();
  }

  CompletableFuture<HttpResponse<String>> sendAsync(String method, String path, String body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri.resolve(path))
            .timeout(Duration.ofMinutes(3))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    for (int i = 0; i < headers.size(); i += 2) {
      request.header(headers.get(i), headers.get(i + 1));
    }
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** The problem document of a request that is written out. */
  Outcome problem(String method, String path, String body) {
    JsonNode problem = Specification.parse(send(method, path, body).body());
    Specification.assertMatches("Problem", problem);
    return new Outcome(true, problem);
  }

  static String envelope(int id, String method, JsonNode parameters) {
    return fields("jsonrpc", "2.0", "id", id, "method", method, "params", parameters).toString();
  }

  static Outcome outcome(String operation, JsonNode answer) {
    boolean failed = answer.has("error");
    return checked(operation, new Outcome(failed, answer.at(failed ? "/error/data" : "/result")));
  }

  private static Outcome checked(String operation, Outcome outcome) {
    if (outcome.failed()) {
      Specification.assertMatches("Problem", outcome.json());
    } else if (Specification.routes().containsKey(operation)) {
      Specification.assertMatches(Specification.routes().get(operation).result(), outcome.json());
    }
    return outcome;
  }

  private static String url(String template, ObjectNode fields) {
    String path = template;
    List<String> query = new ArrayList<>();
    for (var field : fields.properties()) {
      for (JsonNode value :
          field.getValue().isArray() ? field.getValue() : List.of(field.getValue())) {
        String encoded =
            URLEncoder.encode(value.asText(), StandardCharsets.UTF_8).replace("+", "%20");
        if (template.contains("{" + field.getKey() + "}")) {
          path = path.replace("{" + field.getKey() + "}", encoded);
        } else {
          query.add(field.getKey() + "=" + encoded);
        }
      }
    }
    return query.isEmpty() ? path : path + "?" + String.join("&", query);
  }
}
