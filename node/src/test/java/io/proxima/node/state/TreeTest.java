package io.proxima.node.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.value.Bytes;
import io.proxima.node.fixture.NaiveTree;
import io.proxima.node.store.Batch;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.store.Table;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TreeTest {
  private static final Table NODES = new Table("nodes");
  private static final int KEY_LENGTH = 4;

  @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
  void anyHistoryOfChangesGivesTheRootOfItsContentAndLeavesNoGarbage(@ForAll long seed) {
    Random random = new Random(seed);
    MemoryStore store = new MemoryStore();
    Tree tree = new Tree(new NodeTable(store, NODES, 4096), KEY_LENGTH, TreeRef.EMPTY);
    NavigableMap<String, byte[]> model = new TreeMap<>();
    AtomicLong next = new AtomicLong(1);

    for (int round = 0; round < 12; round++) {
      Batch batch = new Batch();
      List<Long> replaced = new ArrayList<>();
      tree =
          TreeEditor.apply(
              tree, changes(model, random), batch, next::getAndIncrement, replaced::add);
      for (long node : replaced) {
        tree.nodes().delete(batch, node);
      }
      store.write(batch);

      assertThat(tree.root().hash()).isEqualTo(NaiveTree.root(model));
      for (int probe = 0; probe < 10; probe++) {
        byte[] key = key(random);
        assertThat(tree.get(key)).isEqualTo(model.get(hex(key)));
        assertThat(tree.entries(key, 50).stream().map(entry -> hex(entry.getKey())).toList())
            .isEqualTo(model.tailMap(hex(key), false).keySet().stream().limit(50).toList());
      }
    }
    Set<Bytes> reachable = new HashSet<>();
    for (String key : model.keySet()) {
      reachable.addAll(tree.path(HexFormat.of().parseHex(key)));
    }
    List<byte[]> stored = new ArrayList<>();
    store.scan(NODES, new byte[0], (key, node) -> stored.add(node));
    assertThat(stored).hasSameSizeAs(reachable);
  }

  private static List<Change> changes(NavigableMap<String, byte[]> model, Random random) {
    Map<String, Change> changes = new HashMap<>();
    double removed = random.nextInt(3) == 0 ? 0.95 : 0.1;
    for (String key : List.copyOf(model.keySet())) {
      if (random.nextDouble() < removed) {
        model.remove(key);
        changes.put(key, Change.remove(HexFormat.of().parseHex(key)));
      }
    }
    for (int i = random.nextInt(random.nextBoolean() ? 10 : 400); i > 0; i--) {
      byte[] key = key(random);
      byte[] value = new byte[random.nextInt(5)];
      random.nextBytes(value);
      model.put(hex(key), value);
      changes.put(hex(key), Change.put(key, value));
    }
    return List.copyOf(changes.values());
  }

  /** Long shared prefixes with rare outliers, as in IDs that start with a time. */
  private static byte[] key(Random random) {
    int value = 0x5a5a0000 | random.nextInt(random.nextBoolean() ? 0x100 : 0x1000);
    int outlier = random.nextInt(60) == 0 ? 1 << random.nextInt(32) : 0;
    return ByteBuffer.allocate(KEY_LENGTH).putInt(value ^ outlier).array();
  }

  private static String hex(byte[] key) {
    return HexFormat.of().formatHex(key);
  }
}
