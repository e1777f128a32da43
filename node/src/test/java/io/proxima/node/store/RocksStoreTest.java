package io.proxima.node.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of writes that are only in the log. */
class RocksStoreTest {
  private static final Table TABLE = new Table("table");
  private static final byte WRITES = 100;

  @TempDir Path directory;
  private Path log;
  private byte[] logged;

  @BeforeEach
  void write() throws IOException {
    try (RocksStore store = open()) {
      for (byte key = 1; key <= WRITES; key++) {
        store.write(new Batch().put(TABLE, new byte[] {key}, new byte[1000]));
      }
    }
    try (Stream<Path> files = Files.list(directory)) {
      log = files.filter(file -> file.toString().endsWith(".log")).findAny().orElseThrow();
    }
    logged = Files.readAllBytes(log);
  }

  @Test
  void aLastWriteThatWasCutShortIsDropped() throws IOException {
    Files.write(log, Arrays.copyOf(logged, logged.length - 500));
    try (RocksStore store = open()) {
      assertThat(store.get(TABLE, new byte[] {WRITES - 1})).hasSize(1000);
      assertThat(store.get(TABLE, new byte[] {WRITES})).isNull();
    }
  }

  @Test
  void zerosThatAPowerCutLeftAtTheEndAreIgnored() throws IOException {
    Files.write(log, Arrays.copyOf(logged, logged.length + 50_000));
    try (RocksStore store = open()) {
      assertThat(store.get(TABLE, new byte[] {WRITES})).hasSize(1000);
    }
  }

  @Test
  void damageInTheMiddleIsRefusedAndNotRolledBack() throws IOException {
    logged[logged.length / 2] ^= 1;
    Files.write(log, logged);
    assertThatThrownBy(this::open)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("is unusable");
    assertThat(log).hasBinaryContent(logged);
  }

  private RocksStore open() {
    return RocksStore.open(directory, 1, List.of(TABLE));
  }
}
