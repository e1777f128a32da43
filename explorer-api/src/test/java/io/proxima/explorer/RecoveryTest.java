package io.proxima.explorer;

import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.explorer.index.IndexCheck;
import io.proxima.explorer.index.Progress;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.QueryException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.node.branch.Branch;
import io.proxima.node.store.Batch;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.StoreException;
import io.proxima.node.store.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  @TempDir Path directory;

  private final RandomActivity activity = new RandomActivity(new Random(3));
  private final ScriptedNode node = new ScriptedNode(GENESIS);

  @Test
  void anIndexThatDiesBeforeAnyOfItsWritesGoesOnToEqualARebuild() {
    Block first = grow(GENESIS, 3);
    Block second = grow(first.parent().parent(), 3);
    int deaths = 0;
    for (boolean died = true; died; deaths++) {
      ScriptedNode own = new ScriptedNode(GENESIS);
      MemoryStore disk = new MemoryStore();
      died = diesAtWrite(deaths, own, disk, List.of(first, second));
      own.follow(second);
      try (Rig restarted = new Rig(own, disk)) {
        restarted.assertEqualsRebuild();
      }
    }
    assertThat(deaths).isGreaterThan(10);
  }

  @Test
  void anIndexOnDiskResumesAndRevertsWhatWasOrphanedWhileItWasClosed() {
    node.follow(GENESIS.paying(CAROL, 5));
    assertThat(carolAfterOpening(node)).isEqualTo(Amount.prox(5));

    node.follow(GENESIS.paying(CAROL, 6).idle());

    assertThat(verify()).isEmpty();
    assertThat(carolAfterOpening(node)).isEqualTo(Amount.prox(6));
    assertThat(verify()).isEmpty();
  }

  @Test
  void anIndexThatIsAheadOfARestoredLedgerIsBuiltAgain() {
    node.follow(GENESIS.paying(CAROL, 5).paying(CAROL, 1));
    carolAfterOpening(node);
    ScriptedNode restored = new ScriptedNode(GENESIS);
    restored.follow(GENESIS.paying(CAROL, 5));

    assertThat(carolAfterOpening(restored)).isEqualTo(Amount.prox(5));
  }

  @Test
  void aNodeThatPrunesRebuildsTheSameIndex() {
    Block tip = grow(GENESIS, 8);
    try (Rig rig = new Rig(node)) {
      rig.follow(tip, tip.parent());
      node.pruneUpToFinal();
      assertThat(node.history().state(tip.lineage().get(1).id())).isEmpty();

      rig.assertEqualsRebuild();
    }
  }

  @Test
  void aNodeFromASnapshotAnswersFromThereOnAndSaysSoOfEarlierBranches() {
    Block snapshot = grow(GENESIS, 5);
    Draft late = snapshot.parent().next();
    ValidTransaction olderThanTheSnapshot = late.pay(Block.ALICE, CAROL, 3);
    Block start = snapshot.parent().idle();
    Block tip = grow(start.next().include(olderThanTheSnapshot).seal(), 4);
    try (Rig rig = new Rig(ScriptedNode.fromSnapshotOf(start))) {
      rig.follow(tip, tip);

      tip.lineage().stream()
          .filter(block -> block.slot() >= start.slot())
          .forEach(block -> new Oracle(rig, block).assertEverything());
      Rig.assertRefused(
          QueryException.Reason.BEFORE_INDEX, () -> rig.balance(CAROL, start.parent().at()));
      Rig.assertRefused(QueryException.Reason.BEFORE_INDEX, () -> rig.balance(CAROL, At.slot(1)));
      rig.node.pruneUpToFinal();
      rig.assertEqualsRebuild();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows", "spenders", "lineage"})
  void theCheckFindsAnEntryThatIsWrongMissingOrExtra(String name) {
    node.follow(grow(GENESIS, 4));
    Table table = new Table(name);
    try (Rig sound = new Rig(node)) {
      List<byte[][]> entries = new ArrayList<>();
      sound.store.scan(table, new byte[0], (key, value) -> entries.add(new byte[][] {key, value}));
      byte[] key = entries.get(1)[0];
      byte[] value = entries.get(1)[1];
      byte[] wrong = value.clone();
      wrong[wrong.length - 1] ^= 1;
      byte[] longer = Arrays.copyOf(key, key.length + 1);
      for (Batch damage :
          List.of(
              new Batch().put(table, key, wrong),
              new Batch().delete(table, key),
              new Batch().put(table, longer, value))) {
        sound.store.write(damage);
        assertThat(faultOf(sound.store)).isPresent();
        sound.store.write(new Batch().put(table, key, value).delete(table, longer));
        assertThat(faultOf(sound.store)).isEmpty();
      }
    }
  }

  @Test
  void aRebuildReplacesADamagedDatabaseAndReportsItsProgress() throws IOException {
    node.follow(GENESIS.paying(CAROL, 5).idle());
    carolAfterOpening(node);
    Files.writeString(directory.resolve("CURRENT"), "garbage");
    assertThatThrownBy(() -> Explorer.open(node, directory)).hasMessageContaining("unusable");
    List<String> reports = new ArrayList<>();

    OfflineIndex.rebuild(
        node.ledger(),
        node.history(),
        directory,
        (stage, done, total) -> reports.add(stage + " " + done + "/" + total));

    assertThat(reports).contains("OUTPUTS 4/4").endsWith("BRANCHES 2/2");
    assertThat(carolAfterOpening(node)).isEqualTo(Amount.prox(5));
  }

  @Test
  void anIndexThatIsInUseOrOfALaterFormatIsNotRebuilt() throws IOException {
    Runnable rebuild =
        () -> OfflineIndex.rebuild(node.ledger(), node.history(), directory, Progress.NONE);
    try (Explorer running = Explorer.open(node, directory)) {
      running.caughtUp().join();
      assertThatThrownBy(rebuild::run).hasMessageContaining("in use");
    }
    Files.writeString(directory.resolve("FORMAT"), "2\n");

    assertThatThrownBy(rebuild::run).hasMessageContaining("has format 2");
    assertThat(directory.resolve("CURRENT")).exists();
  }

  @Test
  void aListenerThatFailsDoesNotStopTheIndexer() {
    try (Explorer explorer = Explorer.on(node, new MemoryStore())) {
      CompletableFuture<Branch> heard = new CompletableFuture<>();
      explorer.caughtUp().join();
      explorer.addListener(
          () -> {
            throw new IllegalStateException("a listener's bug");
          });
      explorer.addListener(
          () -> explorer.indexed().filter(tip -> tip.slot() == 2).ifPresent(heard::complete));

      node.follow(GENESIS.idle().idle());

      assertThat(CompletableFuture.anyOf(heard, explorer.stopped()).join())
          .isInstanceOf(Branch.class);
    }
  }

  @Test
  void aFullDiskStopsTheIndexerWithItsMessageAndTheLastBranchStaysReadable() {
    WatchedStore store = new WatchedStore(new MemoryStore());
    try (Explorer explorer = Explorer.on(node, store)) {
      explorer.caughtUp().join();
      store.beforeWrite =
          () -> {
            throw new StoreException("the disk is full");
          };

      node.follow(GENESIS.idle());

      assertThatThrownBy(explorer.stopped()::join).hasRootCauseMessage("the disk is full");
      assertThat(explorer.branches().resolve(At.LATEST)).isEqualTo(GENESIS.branch());
    }
  }

  private static boolean diesAtWrite(
      int number, ScriptedNode node, MemoryStore disk, List<Block> tips) {
    WatchedStore store = new WatchedStore(disk);
    AtomicInteger left = new AtomicInteger(number);
    store.beforeWrite =
        () -> {
          if (left.getAndDecrement() == 0) {
            throw new StoreException("killed");
          }
        };
    try (Rig rig = new Rig(node, store)) {
      tips.forEach(rig::follow);
      return false;
    } catch (StoreException killed) {
      assertThat(killed).hasMessage("killed");
      return true;
    }
  }

  private Block grow(Block from, int branches) {
    return branches == 0 ? from : grow(activity.after(from), branches - 1);
  }

  private Amount carolAfterOpening(ScriptedNode on) {
    try (Explorer explorer = Explorer.open(on, directory)) {
      explorer.caughtUp().join();
      return explorer.addresses().balance(CAROL.address(), At.LATEST).value().total();
    }
  }

  private Optional<String> verify() {
    return OfflineIndex.verify(node.ledger(), node.history(), directory, Progress.NONE);
  }

  private Optional<String> faultOf(KeyValueStore store) {
    return IndexCheck.firstFault(node.ledger().constants(), node.history(), store, Progress.NONE);
  }
}
