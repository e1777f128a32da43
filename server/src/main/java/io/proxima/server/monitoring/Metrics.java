package io.proxima.server.monitoring;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.proxima.explorer.Explorer;
import io.proxima.node.Node;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.server.call.CallStatistics;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.http.Answers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Prometheus metrics. All are read from running totals, so nothing is set up before a scrape. */
public final class Metrics implements Request.Handler {
  private static final HttpField TEXT =
      Answers.contentType("text/plain; version=0.0.4; charset=utf-8");

  private final Node node;
  private final Explorer explorer;
  private final @Nullable PeerNetwork network;
  private final Dispatcher dispatcher;
  private @Nullable PrometheusMeterRegistry registry;

  public Metrics(
      Node node, Explorer explorer, @Nullable PeerNetwork network, Dispatcher dispatcher) {
    this.node = node;
    this.explorer = explorer;
    this.network = network;
    this.dispatcher = dispatcher;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Answers.requireMethod("GET", request, response);
    Answers.send(response, TEXT, scrape().getBytes(StandardCharsets.UTF_8), callback);
    return true;
  }

  private synchronized String scrape() {
    if (registry == null) {
      registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
      Meters meters = new Meters(registry);
      addLedger(meters);
      addNode(meters);
      if (network != null) {
        addPeers(meters, network);
      }
      addCalls(registry);
      new JvmMemoryMetrics().bindTo(registry);
      new JvmThreadMetrics().bindTo(registry);
      new ProcessorMetrics().bindTo(registry);
      new UptimeMetrics().bindTo(registry);
    }
    return registry.scrape();
  }

  private void addLedger(Meters meters) {
    History history = node.history();
    meters.gauge("clock.slot", "The slot by the clock", () -> node.now().slot());
    meters.gauge(
        "latest.slot", "The slot of the latest branch", () -> history.head().latest().slot());
    meters.gauge(
        "final.slot",
        "The slot of the newest final branch",
        () -> history.head().finalAt(Theta.DEFAULT).slot());
    meters.gauge(
        "indexed.slot",
        "The slot that the indexes have reached",
        () -> explorer.indexed().map(Branch::slot).orElse(0L));
    meters.gauge(
        "supply",
        "Base units at the latest branch",
        () -> history.head().latest().supply().units());
    meters.gauge(
        "coverage",
        "The latest branch's ledger coverage",
        () -> history.head().latest().coverage().units());
    meters.gauge(
        "coverage.delta",
        "The latest branch's coverage delta",
        () -> history.head().latest().coverageDelta().units());
    meters.gauge(
        "branch.transactions",
        "Transactions that the latest branch added",
        () -> history.head().latest().transactionCount());
  }

  private void addNode(Meters meters) {
    meters.gauge(
        "synced", "1 unless the node is catching up", () -> node.status().synced() ? 1 : 0);
    meters.gauge(
        "tangle.transactions", "Transactions in memory", () -> node.status().tangleTransactions());
    meters.gauge(
        "pending.transactions",
        "Transactions that the latest branch lacks",
        () -> node.status().pendingTransactions());
    meters.gauge(
        "waiting.transactions",
        "Transactions that wait for a parent, their time or their turn",
        () -> node.status().waitingTransactions());
    meters.counter(
        "finality.breaks",
        "Times that the node left a final branch",
        () -> node.status().finalityBreaks());
    meters.gauge(
        "api.waiting.calls", "Unfinished calls and subscriptions", dispatcher::waitingCalls);
  }

  private static void addPeers(Meters meters, PeerNetwork peers) {
    meters.gauge("peers", "Connected peers", peers::connectedCount);
    meters.gauge(
        "peer.clock.offset.seconds",
        "The peers' median clock minus this node's",
        () -> peers.clockOffset().map(Duration::toMillis).orElse(0L) / 1e3);
    meters.counter("peer.sent.bytes", "Bytes sent to peers", peers::bytesSent);
    meters.counter("peer.received.bytes", "Bytes received from peers", peers::bytesReceived);
    meters.counter("peer.bans", "Peers banned for misbehaving", peers::banCount);
  }

  private void addCalls(MeterRegistry meters) {
    for (CallStatistics totals : dispatcher.statistics()) {
      FunctionTimer.builder(
              "proxima.api.calls",
              totals,
              all -> all.calls().sum(),
              all -> all.nanos().doubleValue(),
              TimeUnit.NANOSECONDS)
          .description("Calls of an operation, with the time that they took")
          .tag("operation", totals.operationId())
          .register(meters);
      FunctionCounter.builder("proxima.api.errors", totals, all -> all.errors().doubleValue())
          .description("Calls that were refused or failed")
          .tag("operation", totals.operationId())
          .register(meters);
    }
  }

  /** Micrometer holds a counter's source weakly, so each is registered on the registry itself. */
  private record Meters(MeterRegistry registry) {
    void gauge(String name, String description, Supplier<Number> value) {
      Gauge.builder("proxima." + name, value).description(description).register(registry);
    }

    void counter(String name, String description, Supplier<Number> value) {
      FunctionCounter.builder("proxima." + name, registry, unused -> value.get().doubleValue())
          .description(description)
          .register(registry);
    }
  }
}
