package io.proxima.bench.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.value.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Calls a node's REST API. */
public record Api(URI uri) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** An answer of any status. */
  public record Reply(int status, Bytes body) {
    public JsonNode json() {
      try {
        return JSON.readTree(body.toArray());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    JsonNode expectSuccess() {
      if (status != 200) {
        throw CommandException.failed("the node answered " + status + ": " + body.toUtf8());
      }
      return json();
    }
  }

  public static Api onPort(int port) {
    return new Api(URI.create("http://127.0.0.1:" + port));
  }

  public JsonNode get(String path) {
    return send(path, null).expectSuccess();
  }

  public JsonNode post(String path, Object body) {
    return send(path, JSON.valueToTree(body).toString().getBytes(StandardCharsets.UTF_8))
        .expectSuccess();
  }

  /** Posts if there is a body. */
  public Reply send(String path, byte @Nullable [] body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri.resolve(path)).timeout(Duration.ofMinutes(3));
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofByteArray(body));
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Reply(response.statusCode(), Bytes.wrap(response.body()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw CommandException.failed("interrupted");
    }
  }

  public boolean answers(String path) {
    try {
      return send(path, null).status() == 200;
    } catch (UncheckedIOException e) {
      return false;
    }
  }
}
