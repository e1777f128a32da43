package io.proxima.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.bench.run.Api;
import io.proxima.bench.run.Child;
import io.proxima.bench.run.Figures;
import io.proxima.bench.run.Workspace;
import io.proxima.cli.progress.ProgressBars;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code proxima bench devnet}. */
@Command(
    name = "devnet",
    description = "A new devnet's time to be ready, and its idle CPU and memory.")
final class DevnetBenchmark implements Callable<Integer> {
  private static final int SETTLING_SECONDS = 10;
  private static final int MEASURED_SECONDS = 30;

  @Mixin final Figures figures = new Figures();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Workspace workspace = new Workspace();
        ProgressBars progress = new ProgressBars(figures.err())) {
      int port = Workspace.freePort();
      // The first call loads this process's HTTP client, which is not the devnet's time.
      Api.onPort(port).answers("/");
      long start = System.nanoTime();
      Child devnet =
          workspace
              .proxima(
                  port,
                  "",
                  "devnet",
                  "--data-dir",
                  workspace.resolve("devnet").toString(),
                  "--port",
                  "" + port)
              .awaitAnswer("/health/ready");
      figures.put("readySeconds", (System.nanoTime() - start) / 1e9);

      TimeUnit.SECONDS.sleep(SETTLING_SECONDS);
      Duration before = devnet.cpuTime();
      for (int second = 1; second <= MEASURED_SECONDS; second++) {
        TimeUnit.SECONDS.sleep(1);
        progress.report("Idle seconds", second, MEASURED_SECONDS);
      }
      figures.put(
          "idleShareOfCore", devnet.cpuTime().minus(before).toMillis() / (1e3 * MEASURED_SECONDS));
      figures.put("residentMib", devnet.residentMib());
      figures.put("shareOfSlotsCoveringAll", shareCoveringAll(devnet.api()));
    }
    figures.print();
    return 0;
  }

  /** The sequencers hold 95% of the supply, so a branch above 90% covers all four. */
  private static double shareCoveringAll(Api api) {
    int slots = MEASURED_SECONDS;
    JsonNode branches = api.get("/v1/branches?limit=" + slots).get("items");
    long oldest = branches.get(0).get("slot").asLong() - slots;
    int covering = 0;
    for (JsonNode branch : branches) {
      boolean all = branch.get("coverageDelta").asDouble() > 0.9 * branch.get("supply").asDouble();
      covering += all && branch.get("slot").asLong() > oldest ? 1 : 0;
    }
    return covering / (double) slots;
  }
}
