package io.proxima.node.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NodeCacheTest {
  private static final int CAPACITY = 1 << 16;

  private final NodeCache cache = new NodeCache(CAPACITY);

  @Test
  void nodesThatShareAPlaceAreNeverMistakenForEachOther() {
    long rival = 7 + (1L << 32);
    cache.put(7, new byte[] {1});
    assertThat(cache.get(rival)).isNull();
    cache.remove(rival);
    assertThat(cache.get(7)).containsExactly(1);

    cache.put(rival, new byte[] {2});
    assertThat(cache.get(7)).isNull();
    assertThat(cache.get(rival)).containsExactly(2);
    cache.remove(rival);
    assertThat(cache.get(rival)).isNull();
  }

  @Test
  void itStaysWithinItsBytesHoweverLargeTheNodesAre() {
    cache.put(0, new byte[2 * CAPACITY]);
    assertThat(cache.get(0)).isNull();

    LongStream.range(0, 200).forEach(location -> cache.put(location, new byte[4000]));
    long kept = LongStream.range(0, 200).filter(location -> cache.get(location) != null).count();
    assertThat(4000 * kept).isBetween(CAPACITY / 2L, (long) CAPACITY);
  }
}
