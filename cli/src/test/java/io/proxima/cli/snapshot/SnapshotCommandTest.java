package io.proxima.cli.snapshot;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.node.FullNode;
import io.proxima.node.branch.Theta;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotCommandTest {
  @TempDir Path directory;

  @Test
  void aSnapshotGoesFromARunningNodeToNewOnes() throws IOException {
    Path source = directory.resolve("source");
    String genesis = "--genesis=" + source.resolve("genesis.yaml");
    Path fetched = directory.resolve("fetched");
    JsonPath made;
    try (Devnet devnet =
        Devnet.start(
            "--data-dir=" + source, "--port=0", "--peer-port=0", "--tick-ms=3", "--sequencers=1")) {
      FullNode node = devnet.nodes().get(0);
      await()
          .atMost(Api.PATIENCE)
          .until(() -> node.node().history().head().finalAt(Theta.DEFAULT).slot() > 0);
      assertThat(proxima("snapshot", "create", "--data-dir", source).failed(ExitCode.FAILED))
          .contains("add --node URL");

      made = json("create", "--data-dir", source, "--node", devnet.uri());
      JsonPath got =
          json(
              "fetch",
              genesis,
              "--trust",
              made.get("trustedBranchId"),
              "--peer",
              node.network().orElseThrow().address(),
              "--data-dir",
              fetched);
      assertThat(got.getString("stateRoot")).isEqualTo(made.getString("stateRoot"));
    }
    Path file = Path.of(made.getString("path"));
    String trust = "--trust=" + made.getString("trustedBranchId");
    assertThat(proxima("snapshot", "verify", file, genesis, trust).succeeded())
        .contains("is genuine.", made.getString("stateRoot"));
    assertThat(
            proxima("snapshot", "restore", file, genesis, trust, "--data-dir", fetched)
                .failed(ExitCode.FAILED))
        .contains("is not empty");

    Path restored = directory.resolve("restored");
    Path cut = Files.write(directory.resolve("cut"), Arrays.copyOf(Files.readAllBytes(file), 300));
    assertThat(
            proxima("snapshot", "restore", cut, genesis, trust, "--data-dir", restored)
                .failed(ExitCode.FAILED))
        .contains("cut short");
    proxima("snapshot", "restore", file, genesis, trust, "--data-dir", restored).succeeded();
    assertThat(Path.of(json("create", "--data-dir", restored).getString("path")))
        .startsWith(restored)
        .hasSameBinaryContentAs(file);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThat(
            proxima("snapshot", "verify", "file", "--trust", "ab".repeat(32).replace('b', 'a'))
                .failed(ExitCode.BAD_INPUT))
        .contains("is not a branch");
    assertThat(
            proxima(
                    "snapshot",
                    "fetch",
                    "--trust",
                    "0000000101" + "00".repeat(27),
                    "--peer",
                    "http://node")
                .failed(ExitCode.BAD_INPUT))
        .contains("is no peer address");
    assertThat(proxima("snapshot", "create", "--data-dir", directory).failed(ExitCode.BAD_INPUT))
        .contains("is not a data directory");
    assertThat(directory).isEmptyDirectory();
  }

  private static JsonPath json(Object... arguments) {
    return JsonPath.from(
        proxima(
                Stream.concat(
                        Stream.of("snapshot"),
                        Stream.concat(Stream.of(arguments), Stream.of("--json")))
                    .toArray())
            .succeeded());
  }
}
