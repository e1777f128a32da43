package io.proxima.bench.transfers;

import static io.proxima.node.simulation.Report.quantile;

import io.proxima.bench.run.Child;
import io.proxima.bench.run.Figures;
import io.proxima.bench.run.Testnet;
import io.proxima.bench.run.Workspace;
import io.proxima.cli.failure.CommandException;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.ledger.genesis.Constants;
import io.proxima.server.settings.RequestLimits;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code proxima bench transfers}. */
@Command(
    name = "transfers",
    description = "Final transfers a second on a real node, against the machine's signature limit.",
    sortOptions = false)
public final class TransfersBenchmark implements Callable<Integer> {
  private static final double DEFAULT_SHARE = 0.25;

  /**
   * More payments than this share of the limit are not signed; a higher rate repeats refused ones.
   */
  private static final double LARGEST_SHARE = 0.35;

  @Mixin final Figures figures = new Figures();

  @Option(
      names = "--rate",
      description =
          "The most payments offered a second (default: a quarter of the signature limit).")
  @Nullable Double rate;

  @Option(
      names = "--slots",
      description = "Slots measured after the warm-up (default: ${DEFAULT-VALUE}).")
  int slots = 10;

  @Option(
      names = "--outputs",
      description = "Outputs in the state, at least (default: one for each payment).")
  int outputs;

  @Option(names = "--senders", description = "Keys that hold them (default: ${DEFAULT-VALUE}).")
  int senders = 100_000;

  @Option(
      names = "--nodes",
      description = "Node processes that share the sequencers and the load (default: 1).")
  int nodes = 1;

  @Option(
      names = "--connections",
      description = "Batches of 500 under way at once (default: ${DEFAULT-VALUE}).")
  int connections = 6;

  @Option(
      names = "--catch-up",
      description = "Afterwards, time a new node that syncs the same slots.")
  boolean catchUp;

  @Override
  public Integer call() throws IOException {
    if (slots < 3
        || senders < 1
        || nodes < 1
        || connections < 1
        || outputs > 15_000_000
        || (rate != null && !(rate > 0))) {
      throw CommandException.badInput(
          "it takes 3 or more slots, at most 15,000,000 outputs, and a positive rate, senders, nodes and connections");
    }
    double limit = SignatureLimit.measure();
    double offered = rate != null ? rate : DEFAULT_SHARE * limit;
    double stamped = Math.min(offered, LARGEST_SHARE * limit);
    double seconds = (slots + TransfersRun.WARM_UP_SLOTS) * Constants.defaults().slotMillis() / 1e3;
    int count = (int) (stamped * seconds) + 1;
    Holders holders = new Holders(senders, Math.max(outputs, count));
    try (Workspace workspace = new Workspace();
        ProgressBars progress = new ProgressBars(figures.err())) {
      Testnet testnet = new Testnet(workspace, holders.genesisOutputs());
      List<Child> started = testnet.start(nodes, RequestLimits.DEFAULT.requestsPerSecond());
      TransfersRun run =
          new TransfersRun(holders, testnet.genesis(), started, count, connections, progress);
      run.makeOutputs();
      long bytesBefore = bytesSent(started);
      FinalFeed feed = run.offer(stamped, offered, slots);
      Audit.checkBalances(
          started.get(0).api(),
          run.ledger.constants().addressPrefix(),
          holders,
          run.payments,
          feed);
      double held = report(run, feed, limit);
      if (nodes > 1) {
        figures.put("bytesSentPerTransfer", (bytesSent(started) - bytesBefore) / feed.count());
      }
      if (catchUp) {
        double synced = catchUpRate(testnet, run, feed, progress);
        figures.put("catchUpTransfersPerSecond", Math.round(synced));
        figures.put("catchUpRatio", synced / held);
      }
    }
    figures.print();
    return 0;
  }

  private double report(TransfersRun run, FinalFeed feed, double limit) {
    long first = run.firstSlot();
    Map<Long, Integer> measured = feed.paymentsBySlot.subMap(first, first + slots);
    double held = total(measured) * 1e3 / (slots * run.ledger.constants().slotMillis());
    List<Double> latencies = run.latencies(feed, first - 1, first + slots - 1);
    double early = quantile(run.latencies(feed, first - 1, first - 1 + slots / 3), 0.5);
    double late =
        quantile(run.latencies(feed, first + slots - 1 - slots / 3, first + slots - 1), 0.5);
    figures.put("finalTransfersPerSecond", Math.round(held));
    figures.put("signatureLimitPerSecond", Math.round(limit));
    figures.put("shareOfSignatureLimit", held / limit);
    figures.put("backlogGrew", !(late <= early + 0.5));
    figures.put("offeredPerSecond", Math.round(run.load.offered() / run.loadSeconds()));
    figures.put("refusedShare", run.load.refused() / (double) run.load.offered());
    figures.put("acceptedButNotFinal", run.load.offered() - run.load.refused() - feed.count());
    figures.put("medianSlotsToFinal", quantile(latencies, 0.5));
    figures.put("p99SlotsToFinal", quantile(latencies, 0.99));
    figures.put("slotsWithoutBranch", slots - measured.size());
    figures.put("transfersByBranch", measured.values());
    figures.put("balancesChecked", run.holders.senderCount());
    figures.put("outputsAtStart", run.holders.outputCount());
    figures.put("nodeCoresBusy", run.nodeCores());
    figures.put("nodeResidentMib", run.nodes.get(0).residentMib());
    return held;
  }

  /** Times the measured slots alone, until they are indexed too. */
  private double catchUpRate(
      Testnet testnet, TransfersRun run, FinalFeed feed, ProgressBars progress) throws IOException {
    Child joiner = testnet.addNode(IntStream.empty(), 0).awaitAnswer("/v1/node/sync");
    long last = run.firstSlot() + slots - 1;
    NavigableMap<Long, Long> reachedAt = new TreeMap<>();
    joiner.await(
        "the new node to catch up",
        Duration.ofMillis(100),
        () -> {
          long slot = joiner.api().get("/v1/node/sync").get("indexedSlot").asLong();
          reachedAt.putIfAbsent(slot, System.nanoTime());
          progress.report("Catching up", Math.min(slot, last), last);
          return slot >= last;
        });
    Map.Entry<Long, Long> from = reachedAt.ceilingEntry(run.firstSlot() - 1);
    Map.Entry<Long, Long> to = reachedAt.lastEntry();
    return total(feed.paymentsBySlot.subMap(from.getKey(), false, to.getKey(), true))
        * 1e9
        / (to.getValue() - from.getValue());
  }

  private static long total(Map<Long, Integer> paymentsBySlot) {
    return paymentsBySlot.values().stream().mapToLong(count -> count).sum();
  }

  private static long bytesSent(List<Child> nodes) {
    return nodes.stream()
        .flatMap(node -> node.api().send("/metrics", null).body().toUtf8().lines())
        .filter(line -> line.startsWith("proxima_peer_sent_bytes"))
        .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }
}
