package io.proxima.node.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Schema;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.RocksStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotsTest {
  private static final Genesis GENESIS = OneSequencer.genesis(600);

  @TempDir Path directory;
  private final OneSequencer source = new OneSequencer(GENESIS, new MemoryStore());

  @Test
  void aRestoredNodeKnowsTheStateAndEveryAncestorWithinTheHorizon() {
    TransactionId trusted = source.extend(1, 2, 3, 5, 6, 7, 9);
    SnapshotFile file = create(source, null, Progress.NONE);
    Branch held = source.history.lineageAtOrBefore(7).orElseThrow();
    BranchState state = source.history.state(held.id()).orElseThrow();
    assertThat(file.summary())
        .isEqualTo(new SnapshotSummary(trusted, held.id(), state.root().hash(), 602));

    try (RocksStore store = restore(file)) {
      History restored = new OneSequencer(GENESIS, store).history;
      assertThat(restored.head().latest()).isEqualTo(held);
      assertThat(restored.state(held.id()).orElseThrow().outputs(null, 1000))
          .isEqualTo(state.outputs(null, 1000));
      assertThat(restored.lineageAtOrBefore(2)).isEmpty();
      for (long slot : new long[] {3, 5, 6, 7}) {
        Branch ancestor = source.history.lineageAtOrBefore(slot).orElseThrow();
        assertThat(restored.lineageAtOrBefore(slot)).contains(ancestor);
        assertThat(restored.stateRoot(ancestor.id()))
            .isEqualTo(source.history.stateRoot(ancestor.id()));
        assertThat(source.history.addedBy(ancestor.id()).orElseThrow().ids(null, 10))
            .hasSize(2)
            .allMatch(id -> restored.includedBy(id, held).equals(Optional.of(ancestor)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void aRestoredNodeMakesTheSameSnapshotsAtOnceAndLater(int slots) throws IOException {
    source.extend(IntStream.rangeClosed(1, slots).asLongStream().toArray());
    SnapshotFile file = create(source, null, Progress.NONE);

    try (RocksStore store = restore(file)) {
      OneSequencer restored = new OneSequencer(GENESIS, store);
      Path again =
          Snapshots.create(
                  restored.ledger,
                  restored.history,
                  null,
                  directory.resolve("again"),
                  Progress.NONE)
              .path();
      assertThat(again).hasSameBinaryContentAs(file.path());

      TransactionId later = source.extend(slots + 1);
      assertThat(restored.extend(slots, slots + 1)).isEqualTo(later);
      assertThat(restored.snapshot(later)).isEqualTo(source.snapshot(later));
    }
  }

  @Test
  void pruningWaitsForASnapshotAndThenGoesOn() {
    TransactionId trusted = source.extend(1, 2, 3);
    List<Long> done = new ArrayList<>();
    SnapshotFile file =
        create(
            source,
            trusted,
            (outputs, total) -> {
              done.add(outputs);
              source.extend(source.history.head().latest().slot() + 1);
              source.prune();
              assertThat(source.history.holdStateBefore(3))
                  .as("a second hold on what is due")
                  .isEmpty();
            });

    assertThat(done).hasSizeGreaterThan(10).isSorted().endsWith(602L);
    assertThat(Snapshots.verify(source.ledger, file.path(), trusted, Progress.NONE))
        .isEqualTo(file);
    source.prune();
    assertThat(source.history.state(file.summary().branchId())).isEmpty();
  }

  @Test
  void whatCannotBeMadeIsExplained() {
    assertThatThrownBy(() -> create(source, null, Progress.NONE))
        .hasMessage("no branch after the genesis is final yet");
    TransactionId old = source.extend(1, 2);
    source.extend(3, 4, 5);
    source.prune();

    assertThatThrownBy(() -> create(source, old, Progress.NONE))
        .hasMessageContaining("does not keep the state before branch " + old);
    TransactionId unknown = TransactionId.of(Timestamp.of(5, 0), true, Hash.ZERO);
    assertThatThrownBy(() -> create(source, unknown, Progress.NONE))
        .hasMessage("this node knows no branch " + unknown);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aFileIsNeverOverwrittenOrLeftHalfWritten() throws IOException {
    source.extend(1, 2);
    Progress failing =
        (done, total) -> {
          throw new IllegalStateException("interrupted");
        };
    assertThatThrownBy(() -> create(source, null, failing)).hasMessage("interrupted");
    assertThat(directory).isEmptyDirectory();

    SnapshotFile file = create(source, null, Progress.NONE);
    assertThat(create(source, null, Progress.NONE)).isEqualTo(file);
    Files.writeString(file.path(), "my own notes");
    assertThatThrownBy(() -> create(source, null, Progress.NONE))
        .hasMessageContaining("not a Proxima snapshot");
    assertThat(file.path()).hasContent("my own notes");
  }

  @Test
  void aRestoreIsAllOrNothing() throws IOException {
    source.extend(1, 2);
    SnapshotFile file = create(source, null, Progress.NONE);
    byte[] whole = Files.readAllBytes(file.path());
    Path database = Files.createDirectory(directory.resolve("ledger"));

    Files.write(file.path(), Arrays.copyOf(whole, whole.length - 1));
    assertThatThrownBy(() -> restore(file))
        .hasMessageContainingAll(file.path().toString(), "cut short");
    assertThat(directory.toFile().list())
        .containsOnly("ledger", file.path().getFileName().toString());
    assertThat(database).isEmptyDirectory();

    Files.write(file.path(), whole);
    Path notes = Files.writeString(database.resolve("notes"), "mine");
    assertThatThrownBy(() -> restore(file)).hasMessageContaining("is not empty");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void theDraftOfARestoreIsReplacedOnceNobodyUsesIt() {
    source.extend(1, 2);
    SnapshotFile file = create(source, null, Progress.NONE);
    Path draft = directory.resolve("ledger.restoring");
    try (RocksStore other = RocksStore.open(draft, Schema.VERSION, Schema.TABLES)) {
      new OneSequencer(GENESIS, other).extend(7);
      assertThatThrownBy(() -> restore(file)).hasMessageContaining("in use");
    }

    try (RocksStore store = restore(file)) {
      assertThat(new OneSequencer(GENESIS, store).history.branchesOf(7)).isEmpty();
      assertThat(draft).doesNotExist();
    }
  }

  private SnapshotFile create(OneSequencer node, TransactionId trusted, Progress progress) {
    return Snapshots.create(node.ledger, node.history, trusted, directory, progress);
  }

  private RocksStore restore(SnapshotFile file) {
    Path database = directory.resolve("ledger");
    Snapshots.restore(GENESIS, file.path(), file.summary().trustedId(), database, Progress.NONE);
    return RocksStore.open(database, Schema.VERSION, Schema.TABLES);
  }
}
