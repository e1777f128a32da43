package io.proxima.bench.transfers;

import io.proxima.bench.run.Child;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** One run of the transfers benchmark, step by step. */
final class TransfersRun {
  static final int WARM_UP_SLOTS = 3;

  private static final int SPLITS_PER_CALL = 50;
  private static final int DRAINING_SLOTS = 12;

  final Holders holders;
  final Ledger ledger;
  final List<Child> nodes;
  final Payments payments;
  final Load load;

  private final Genesis genesis;
  private final ProgressBars progress;
  private long firstSlot;
  private double nodeCores;
  private double loadSeconds;

  TransfersRun(
      Holders holders,
      Genesis genesis,
      List<Child> nodes,
      int paymentCount,
      int connections,
      ProgressBars progress) {
    this.holders = holders;
    this.genesis = genesis;
    this.ledger = Ledger.of(genesis);
    this.nodes = nodes;
    this.progress = progress;
    this.payments = new Payments(holders, ledger, paymentCount);
    this.load = new Load(payments, connections);
  }

  /** The slot of the first branch that counts. */
  long firstSlot() {
    return firstSlot;
  }

  double loadSeconds() {
    return loadSeconds;
  }

  /** How many cores the nodes kept busy under the load. */
  double nodeCores() {
    return nodeCores;
  }

  /** Builds the state through the ledger itself, and waits until it is final. */
  void makeOutputs() {
    Child node = nodes.get(0);
    List<byte[]> batch = new ArrayList<>();
    List<TransactionId> sent = new ArrayList<>();
    holders
        .splits(genesis, () -> ledger.timestampAt(Instant.now()))
        .forEach(
            split -> {
              sent.add(split.id());
              batch.add(
                  HexFormat.of().formatHex(split.toArray()).getBytes(StandardCharsets.US_ASCII));
              if (batch.size() == SPLITS_PER_CALL) {
                submitAll(node, batch);
                progress.report(
                    "Outputs",
                    Math.min(holders.outputCount(), (long) sent.size() * Holders.FAN),
                    holders.outputCount());
              }
            });
    submitAll(node, batch);
    long lastSlot = ledger.timestampAt(Instant.now()).slot() + 2;
    node.await(
        "the outputs to be final",
        Duration.ofMillis(500),
        () ->
            node.api().get("/v1/transactions/pending?limit=1").get("items").isEmpty()
                && node.api().get("/v1/branches/latest").get("slot").asLong() >= lastSlot);
  }

  /** Offers the load for the warm-up and so many slots, and reads the feed until it has drained. */
  FinalFeed offer(double stampedRate, double offeredRate, int slots) {
    Instant start = Collections.max(List.of(payments.sign(stampedRate, progress), Instant.now()));
    FinalFeed feed = new FinalFeed(nodes.get(0).api(), payments);
    long startSlot = ledger.timestampAt(start).slot();
    firstSlot = startSlot + WARM_UP_SLOTS + 1;
    long lastSlot = firstSlot + slots - 1;
    Instant end = ledger.instantOf(Timestamp.of(lastSlot, 0));
    loadSeconds = Duration.between(start, end).toMillis() / 1e3;
    CompletableFuture<Void> offering =
        CompletableFuture.runAsync(
            () -> {
              LockSupport.parkNanos(Duration.between(Instant.now(), start).toNanos());
              Duration before = cpuTime();
              load.run(nodes.stream().map(Child::api).toList(), offeredRate, start, end);
              nodeCores =
                  cpuTime().minus(before).toMillis()
                      / (double) Duration.between(start, end).toMillis();
            });
    Instant deadline = ledger.instantOf(Timestamp.of(lastSlot + DRAINING_SLOTS, 0));
    while (Instant.now().isBefore(deadline)
        && !offering.isCompletedExceptionally()
        && !(offering.isDone()
            && feed.slot() >= lastSlot
            && feed.count() == load.offered() - load.refused())) {
      feed.readPage();
      progress.report(
          "Final slots",
          Math.min(Math.max(feed.slot(), startSlot), lastSlot) - startSlot,
          lastSlot - startSlot);
    }
    offering.join();
    return feed;
  }

  /** Slots from submission to finality, for the payments accepted in a range of slots. */
  List<Double> latencies(FinalFeed feed, long fromSlot, long untilSlot) {
    long from = ledger.instantOf(Timestamp.of(fromSlot, 0)).toEpochMilli();
    long until = ledger.instantOf(Timestamp.of(untilSlot, 0)).toEpochMilli();
    double slotMillis = ledger.constants().slotMillis();
    return IntStream.range(0, payments.count())
        .filter(i -> load.acceptedAt[i] >= from && load.acceptedAt[i] < until)
        .mapToObj(
            i ->
                feed.finalAt[i] == 0
                    ? Double.POSITIVE_INFINITY
                    : (feed.finalAt[i] - load.acceptedAt[i]) / slotMillis)
        .toList();
  }

  private Duration cpuTime() {
    return nodes.stream().map(Child::cpuTime).reduce(Duration.ZERO, Duration::plus);
  }

  private static void submitAll(Child node, List<byte[]> batch) {
    node.await(
        "the node to take a batch",
        Duration.ofMillis(200),
        () -> batch.isEmpty() || Submitter.submit(node.api(), batch).isEmpty());
    batch.clear();
  }
}
