package io.proxima.guards.release;

import static io.proxima.guards.release.Commands.fail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.node.ConfigFile;
import io.proxima.cli.node.DataDirectory;
import io.proxima.cli.node.FullNode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.snapshot.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data that cannot be used is refused in plain words, and stays as it is. */
class DamagedDataTest {
  @TempDir Path scratch;
  private Release release;
  private Path data;

  @BeforeEach
  void copyData() throws IOException {
    release = Release.newest();
    data = release.copyData(scratch);
  }

  @ParameterizedTest
  @CsvSource({"CURRENT", "FORMAT", "MANIFEST", ".sst"})
  void aDatabaseThatHasLostAFile(String name) throws IOException {
    Files.delete(largestFile(name));
    assertRefusedUntouched(startNode(release.file("data/genesis.yaml")), "is unusable");
  }

  @ParameterizedTest
  @CsvSource({"CURRENT", "MANIFEST", ".sst"})
  void aDatabaseWithAFileCutShort(String name) throws IOException {
    cutInHalf(largestFile(name));
    assertRefusedUntouched(startNode(release.file("data/genesis.yaml")), "is unusable");
  }

  @Test
  void aDatabaseOfALaterRelease() throws IOException {
    Files.writeString(data.resolve("ledger/FORMAT"), "999\n");
    assertRefusedUntouched(startNode(release.file("data/genesis.yaml")), "has format 999");
  }

  @Test
  void anotherLedgersDirectory() throws IOException {
    Path other = scratch.resolve("other.yaml");
    Constants constants = Constants.defaults();
    GenesisFile.create(
        other,
        Genesis.builder(constants, Instant.EPOCH)
            .sequencer("only", Release.OWNER, constants.initialSupply(), Amount.ZERO)
            .build());
    assertRefusedUntouched(startNode(other), "holds another ledger");
  }

  @Test
  void aSnapshotCutShort() throws IOException {
    Path snapshot = Files.copy(release.file("state.snapshot"), scratch.resolve("cut.snapshot"));
    TransactionId trusted =
        Snapshots.verify(Ledger.of(release.genesis()), snapshot, null, Progress.NONE)
            .summary()
            .trustedId();
    cutInHalf(snapshot);
    Path fresh = scratch.resolve("fresh");
    String genesis = "--genesis=" + release.file("data/genesis.yaml");
    assertThat(
            fail("snapshot", "restore", snapshot, genesis, "--trust", trusted, "--data-dir", fresh))
        .contains("cut.snapshot", "it is cut short");
    assertThat(fresh.resolve("ledger")).doesNotExist();
  }

  /** Starts a node and, should that succeed, stops it again. */
  private ThrowingCallable startNode(Path genesis) throws IOException {
    String yaml = "{genesisFile: '%s', dataDirectory: data, api: {port: 0}, peering: {port: 0}}";
    ConfigFile file =
        ConfigFile.read(
            Files.writeString(
                scratch.resolve("node.yaml"), yaml.formatted(genesis.toAbsolutePath())));
    return () -> FullNode.start(DataDirectory.open(file.dataDirectory()), file.config()).close();
  }

  private void assertRefusedUntouched(ThrowingCallable action, String words) throws IOException {
    Map<Path, Hash> before = Folders.contents(data);
    assertThatThrownBy(action).hasMessageContainingAll(data.toString(), words);
    assertThat(Folders.contents(data)).containsAllEntriesOf(before);
  }

  private Path largestFile(String name) throws IOException {
    return Folders.files(data.resolve("ledger")).stream()
        .filter(file -> file.getFileName().toString().contains(name))
        .max(Comparator.comparing(file -> file.toFile().length()))
        .orElseThrow();
  }

  private static void cutInHalf(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
  }
}
