package io.proxima.server.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** A Mesh client. Requests are JSON fields with single quotes, and {@code %s} for JSON values. */
record MeshClient(URI server, String network) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  static JsonNode json(String template, Object... values) {
    try {
      return JSON.readTree(template.replace('\'', '"').formatted(values));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode call(String path, String fields, Object... values) {
    return post(path, request(fields, values), 200);
  }

  /** The refusal's message and detail. Mesh allows only errors that the server has announced. */
  String refusal(String path, String fields, Object... values) {
    ObjectNode error = (ObjectNode) post(path, request(fields, values), 500);
    JsonNode details = error.remove("details");
    assertThat(call("/network/options", "").at("/allow/errors")).contains(error);
    return error.get("message").asText() + ": " + details.get("detail").asText();
  }

  JsonNode post(String path, String body, int status) {
    HttpRequest request =
        HttpRequest.newBuilder(server.resolve("/mesh" + path))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<String> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode()).as(response::body).isEqualTo(status);
    return json("%s", response.body());
  }

  private String request(String fields, Object... values) {
    return json("{" + fields + "}", values)
        .<ObjectNode>require()
        .set("network_identifier", json("{'blockchain': 'proxima', 'network': '%s'}", network))
        .toString();
  }
}
