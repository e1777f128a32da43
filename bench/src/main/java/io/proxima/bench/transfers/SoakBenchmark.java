package io.proxima.bench.transfers;

import io.proxima.bench.run.Child;
import io.proxima.bench.run.Figures;
import io.proxima.bench.run.Testnet;
import io.proxima.bench.run.Workspace;
import io.proxima.cli.failure.CommandException;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.ledger.genesis.Constants;
import io.proxima.server.settings.RequestLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code proxima bench soak}. */
@Command(
    name = "soak",
    description = "Heap, resident memory and disk of three pruning nodes under a steady load.",
    sortOptions = false)
public final class SoakBenchmark implements Callable<Integer> {
  private static final int NODES = 3;
  private static final int SENDERS = 2_000;

  @Mixin final Figures figures = new Figures();

  @Option(names = "--minutes", description = "How long the load lasts (default: ${DEFAULT-VALUE}).")
  int minutes = 30;

  @Option(names = "--rate", description = "Payments a second (default: ${DEFAULT-VALUE}).")
  int rate = 30;

  @Option(names = "--tick-ms", description = "A slot has 128 ticks (default: ${DEFAULT-VALUE}).")
  int tickMillis = 20;

  @Option(
      names = "--heap-mib",
      description = "Each node's heap; caches fill a small one sooner (default: ${DEFAULT-VALUE}).")
  int heapMib = 256;

  @Override
  public Integer call() throws IOException {
    if (minutes < 1 || rate < 1 || tickMillis < 1 || 60.0 * minutes * rate > 15_000_000) {
      throw CommandException.badInput(
          "it takes positive minutes, rate and tick, and at most 15,000,000 payments in all");
    }
    Constants constants = Constants.defaults().toBuilder().tickMillis(tickMillis).build();
    int count = 60 * minutes * rate;
    int slots = (int) (60_000L * minutes / constants.slotMillis()) - TransfersRun.WARM_UP_SLOTS;
    Holders holders = new Holders(SENDERS, count);
    try (Workspace workspace = new Workspace();
        ProgressBars progress = new ProgressBars(figures.err())) {
      Testnet testnet =
          new Testnet(workspace, holders.genesisOutputs(), constants, "-Xmx" + heapMib + "m");
      List<Child> nodes = testnet.start(NODES, RequestLimits.DEFAULT.requestsPerSecond());
      TransfersRun run =
          new TransfersRun(holders, testnet.genesis(), nodes, count, NODES, progress);
      run.makeOutputs();
      CompletableFuture<FinalFeed> load =
          CompletableFuture.supplyAsync(
              () -> run.offer(rate, rate, slots), task -> new Thread(task, "load").start());
      List<Footprint> series = watch(testnet, nodes, load);
      FinalFeed feed = load.join();
      report("heapAfterGcMib", series, Footprint::heapAfterGc);
      report("residentMib", series, Footprint::resident);
      report("diskMib", series, Footprint::disk);
      figures.put("finalTransfers", feed.count());
      figures.put("acceptedButNotFinal", run.load.offered() - run.load.refused() - feed.count());
      figures.put("finalBranches", feed.paymentsBySlot.size());
      for (Child node : nodes) {
        Audit.checkBalances(node.api(), constants.addressPrefix(), holders, run.payments, feed);
      }
    }
    figures.print();
    return 0;
  }

  /** The largest of the nodes' figures, once a minute until the load ends. */
  private List<Footprint> watch(Testnet testnet, List<Child> nodes, CompletableFuture<?> load) {
    List<Footprint> series = new ArrayList<>();
    while (!load.isDone()) {
      CompletableFuture<?> minute = load.copy().completeOnTimeout(null, 1, TimeUnit.MINUTES);
      Footprint now =
          nodes.stream()
              .map(node -> Footprint.of(node, testnet.dataDirectory(node)))
              .reduce(Footprint::max)
              .orElseThrow();
      figures
          .err()
          .printf(
              Locale.ROOT,
              "Minute %d: heap after GC %.0f MiB, resident %.0f MiB, disk %.0f MiB%n",
              series.size(),
              now.heapAfterGc(),
              now.resident(),
              now.disk())
          .flush();
      series.add(now);
      minute.exceptionally(failure -> null).join();
    }
    return series;
  }

  private void report(String name, List<Footprint> series, ToDoubleFunction<Footprint> figure) {
    figures.put(
        name + "ByMinute", series.stream().mapToDouble(figure).mapToObj(Math::round).toList());
  }
}
