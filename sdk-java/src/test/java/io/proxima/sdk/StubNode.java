package io.proxima.sdk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.proxima.sdk.api.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A node on loopback that answers as a test tells it to. */
public final class StubNode implements AutoCloseable {
  private static final Path ROOT = Path.of(System.getProperty("proxima.root", ".."));
  public static final JsonNode VECTORS = read("sdk-gen/src/test/resources/vectors.json");
  private static final JsonNode SCHEMAS =
      read("rpc-spec/target/classes/openapi.json").at("/components/schemas");

  /** An answer that closes the connection without a word. */
  public static final Object LOST = new Object();

  /** An answer whose body never ends. */
  public static final Object STALLED = new Object();

  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  public record Request(String target, String body, String authorization) {}

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Map<String, Function<Request, Object>> routes = new ConcurrentHashMap<>();
  private final HttpServer server;

  public StubNode() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
    on(
        "/v1/ledger",
        answer("Ledger", "startTime", Instant.EPOCH).setAll((ObjectNode) VECTORS.get("ledger")));
  }

  /** The specification's examples in the required fields, then these names and values. */
  public static ObjectNode answer(String schema, Object... fields) {
    Map<String, Object> values = new HashMap<>();
    for (JsonNode name : SCHEMAS.at("/" + schema + "/required")) {
      JsonNode example = SCHEMAS.at("/" + schema + "/properties/" + name.asText() + "/example");
      values.put(name.asText(), example.isMissingNode() ? List.of() : example);
    }
    for (int i = 0; i < fields.length; i += 2) {
      values.put((String) fields[i], fields[i + 1]);
    }
    return Json.read(Json.write(values), ObjectNode.class);
  }

  public static ObjectNode problem(int status, String code, boolean retryable) {
    return answer("Problem", "status", status, "code", code, "retryable", retryable);
  }

  /** Gives the answers in turn, and the last one for ever. */
  public StubNode on(String pathPattern, Object... answers) {
    AtomicInteger turn = new AtomicInteger();
    return answering(
        pathPattern, request -> answers[Math.min(turn.getAndIncrement(), answers.length - 1)]);
  }

  public StubNode answering(String pathPattern, Function<Request, Object> answer) {
    routes.put(pathPattern, answer);
    return this;
  }

  public ClientSettings settings() {
    return ClientSettings.of("http://127.0.0.1:" + server.getAddress().getPort());
  }

  public ProximaClient client() {
    return new ProximaClient(settings());
  }

  public List<String> bodiesSentTo(String path) {
    return requests.stream().filter(one -> one.target().equals(path)).map(Request::body).toList();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    Request request =
        new Request(
            exchange.getRequestURI().toString(),
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
            exchange.getRequestHeaders().getFirst("Authorization"));
    requests.add(request);
    Object answer =
        routes.entrySet().stream()
            .filter(route -> exchange.getRequestURI().getPath().matches(route.getKey()))
            .findFirst()
            .map(route -> route.getValue().apply(request))
            .orElse(problem(404, "not_found", false));
    if (answer == STALLED) {
      exchange.sendResponseHeaders(200, 100);
      exchange.getResponseBody().flush();
      return;
    }
    if (answer != LOST) {
      int status =
          answer instanceof JsonNode tree && tree.has("retryable")
              ? tree.get("status").asInt()
              : 200;
      byte[] body = answer.toString().getBytes(StandardCharsets.UTF_8);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
    exchange.close();
  }

  private static JsonNode read(String path) {
    try {
      return Json.read(Files.readString(ROOT.resolve(path)), JsonNode.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
