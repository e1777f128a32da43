package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.rpc.Binding;
import io.proxima.rpc.api.FeedApi;
import io.proxima.rpc.api.LedgerApi;
import io.proxima.rpc.api.TangleApi;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.call.EventSource;
import io.proxima.server.http.Mount;
import io.proxima.server.http.RestHandler;
import io.proxima.server.http.WebServer;
import io.proxima.server.jsonrpc.WebSocketHandler;
import io.proxima.server.settings.ServerSettings;
import io.proxima.server.spec.ApiSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The transport in front of made-up operations, for what a real node cannot be made to do. */
class TransportTest {
  private static final int BURST = 10_000;
  private static final String PADDING = "x".repeat(2000);

  private final List<AtomicInteger> pulled = Collections.synchronizedList(new ArrayList<>());
  private WebServer web;

  @BeforeEach
  void start() throws IOException {
    ServerSettings settings = TestNode.settings();
    ApiSpec spec = new ApiSpec();
    web = WebServer.bind(settings);
    List<Binding<?>> bindings =
        List.of(
            Binding.immediate("subscribeFeed", FeedApi.GetFeedRequest.class, request -> burst()),
            Binding.immediate(
                "subscribeVertices",
                TangleApi.ListVerticesRequest.class,
                request -> (EventSource) TransportTest::crash),
            Binding.immediate("getLedger", LedgerApi.GetLedgerRequest.class, request -> crash()));
    Dispatcher dispatcher = new Dispatcher(spec, bindings, web.workers(), 100);
    web.start(
        List.of(
            new Mount("/v1", Mount.Access.METERED, new RestHandler(dispatcher, web.bodies(), 8)),
            new Mount(
                "/ws",
                Mount.Access.METERED,
                new WebSocketHandler(web.jetty(), spec, dispatcher, settings.limits())),
            new Mount(
                "/crash", Mount.Access.OPEN, (request, response, callback) -> crash().isDone())));
  }

  @AfterEach
  void stop() {
    web.close();
  }

  @Test
  void aStalledSubscriberHoldsBackOnlyItsOwnEvents() {
    Api api = new Api(web.uri());
    try (RpcClient stalled = api.socket();
        RpcClient fast = api.socket()) {
      stalled.subscribe("subscribeFeed");
      fast.subscribe("subscribeFeed");

      for (int number = 0; number < BURST; number++) {
        assertThat(fast.read().at("/params/event/0").asInt()).isEqualTo(number);
      }
      // No more was taken from its source than the socket's buffers hold.
      assertThat(pulled.get(0).get()).isLessThan(BURST / 2);
    }
  }

  @Test
  void aCrashLeavesTheNodeWithoutItsMessageOrClassName() {
    Api api = new Api(web.uri());
    try (RpcClient socket = api.socket()) {
      socket.subscribe("subscribeVertices");
      List<JsonNode> problems =
          List.of(
              socket.read().at("/params/error/data"),
              socket.call("getLedger", Api.fields()).json(),
              api.attempt("getLedger").json(),
              api.problem("GET", "/crash", "").json());

      assertThat(problems)
          .allSatisfy(
              problem ->
                  assertThat(problem.toString())
                      .contains("internal_error")
                      .doesNotContain("secret", "Exception"));
    }
  }

  private EventSource burst() {
    AtomicInteger next = new AtomicInteger();
    pulled.add(next);
    return () -> {
      int number = next.getAndIncrement();
      return CompletableFuture.completedFuture(
          new EventSource.Batch(List.of(List.of(number, PADDING)), number == BURST - 1));
    };
  }

  private static CompletableFuture<EventSource.Batch> crash() {
    throw new IllegalStateException("a secret that the test expects in the log alone");
  }
}
