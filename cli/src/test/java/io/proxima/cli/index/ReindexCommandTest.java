package io.proxima.cli.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Run;
import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.failure.ExitCode;
import io.proxima.explorer.Explorer;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReindexCommandTest {
  @TempDir Path directory;

  @Test
  void rebuildsTheDamagedIndexOfADevnetButNotWhileItRuns() throws IOException {
    Path data;
    Page<Sequencer> before;
    try (Devnet devnet = start()) {
      Explorer explorer = devnet.nodes().get(0).explorer();
      data = devnet.nodes().get(0).directory().path();
      explorer.caughtUp().join();
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> explorer.branches().resolve(At.FINAL).slot() > 0);
      before = explorer.sequencers().list(new PageRequest(At.FINAL, 10, null));

      assertThat(Run.proxima("reindex", "--data-dir", data).failed(ExitCode.FAILED))
          .contains("in use");
    }
    Files.writeString(data.resolve("index/CURRENT"), "garbage");

    Run run = Run.proxima("reindex", "--data-dir", data);

    assertThat(run.succeeded()).startsWith("Indexed slots 0 to ");
    assertThat(run.err()).contains("Outputs 100%", "Slots 100%");
    try (Devnet devnet = start()) {
      PageRequest same = new PageRequest(At.branch(before.branch().id()), 10, null);
      assertThat(devnet.nodes().get(0).explorer().sequencers().list(same)).isEqualTo(before);
    }
  }

  @Test
  void leavesADirectoryThatIsNoNodesAlone() {
    assertThat(Run.proxima("reindex", "--data-dir", directory).failed(ExitCode.BAD_INPUT))
        .contains("is not a data directory");
    assertThat(directory).isEmptyDirectory();
  }

  private Devnet start() throws IOException {
    return Devnet.start("--data-dir=" + directory, "--port=0", "--tick-ms=3");
  }
}
