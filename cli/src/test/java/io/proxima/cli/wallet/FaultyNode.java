package io.proxima.cli.wallet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.wallet.Draft;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A proxy before a devnet, whose builds and submissions a test can spoil. */
final class FaultyNode implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ProximaClient devnet;
  private final HttpServer server;

  /** Changes a built transaction's hex. Its signing payload is made to match. */
  volatile UnaryOperator<String> tamper = UnaryOperator.identity();

  /** Hears of each submission before the devnet does. */
  volatile Consumer<String> onSubmission = body -> {};

  /** How many more submissions reach the devnet. */
  final AtomicInteger deliveries = new AtomicInteger(Integer.MAX_VALUE);

  /** How many more submissions are answered. */
  final AtomicInteger answers = new AtomicInteger(Integer.MAX_VALUE);

  FaultyNode(ProximaClient devnet) throws IOException {
    this.devnet = devnet;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  /** Its builds pay their fee to a sequencer that never collects it. */
  FaultyNode withDeadTarget() {
    tamper = hex -> hex.replaceFirst("4a03a0[0-9a-f]{64}", "4a03a0" + "de".repeat(32));
    return this;
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      boolean submission = exchange.getRequestURI().getPath().equals("/v1/transactions");
      if (submission) {
        onSubmission.accept(body);
      }
      if (submission && deliveries.getAndDecrement() <= 0) {
        return;
      }
      HttpResponse<String> response = forward(exchange, body);
      if (!submission || answers.getAndDecrement() > 0) {
        byte[] answer = altered(response.body()).getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(response.statusCode(), answer.length);
        exchange.getResponseBody().write(answer);
      }
    }
  }

  private HttpResponse<String> forward(HttpExchange exchange, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(devnet.settings().url() + exchange.getRequestURI()))
            .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofString(body))
            .header("Content-Type", "application/json")
            .build();
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }

  private String altered(String answer) {
    ObjectNode built = Json.read(answer, ObjectNode.class);
    if (built.has("unsignedTransaction")) {
      Draft draft =
          Draft.parse(Bytes.fromHex(tamper.apply(built.get("unsignedTransaction").asText())));
      built.put("unsignedTransaction", draft.toHex());
      built.put(
          "signingPayload", draft.signingPayload(Hash.fromHex(devnet.ledger().ledgerId())).toHex());
    }
    return built.toString();
  }
}
