package io.proxima.cli.devnet;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.Load;
import io.proxima.cli.Program;
import io.proxima.ledger.value.Amount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a loaded devnet at random moments; {@code -Dproxima.crashes=100} does it more often. */
@Tag("slow")
class CrashTest {
  private final Random random = new Random(1);
  @TempDir Path directory;

  @Test
  void whatWasFinalSurvivesEveryKill() throws Exception {
    Set<String> finals = Set.of();
    for (int crash = Integer.getInteger("proxima.crashes", 2); crash > 0; crash--) {
      try (Program devnet = start()) {
        Api api = devnet.awaitApi();
        assertThat(finals).allSatisfy(id -> assertThat(api.status(id)).isEqualTo("final"));
        try (Load load =
            new Load(api, () -> api.requestFunds(Keys.of("shop").address(), Amount.prox(5)))) {
          load.awaitFinals(1 + random.nextInt(10));
          Thread.sleep(random.nextInt(400));
          devnet.close();
          finals = load.finals();
        }
      }
      proxima("db", "verify", "--data-dir", directory.resolve("data")).succeeded();
    }

    try (Program devnet = start()) {
      Api api = devnet.awaitApi();
      assertThat(finals).allSatisfy(id -> assertThat(api.status(id)).isEqualTo("final"));
      devnet.terminate();
      assertThat(devnet.output()).contains("Stopped.").doesNotContain("ERROR", "Exception");
    }
  }

  private Program start() throws IOException {
    return Program.start(
        directory.resolve("log"),
        "devnet",
        "--data-dir",
        directory.resolve("data"),
        "--port=0",
        "--tick-ms=5",
        "--demo");
  }
}
