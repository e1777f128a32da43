package io.proxima.cli.db;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.value.Amount;
import io.proxima.node.branch.Schema;
import io.proxima.node.store.Batch;
import io.proxima.node.store.RocksStore;
import io.proxima.node.store.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbCommandTest {
  @TempDir static Path healthy;
  @TempDir Path copies;

  @BeforeAll
  static void makeHistory() throws IOException {
    try (Devnet devnet = Devnet.start("--data-dir=" + healthy, "--port=0", "--tick-ms=3")) {
      Api api = new Api(devnet.uri());
      api.awaitFinal(api.requestFunds(Keys.of("alice").address(), Amount.prox(10)));
    }
  }

  @Test
  void aHealthyDirectoryPasses() {
    assertThat(proxima("db", "verify", "--data-dir", healthy).succeeded())
        .contains("is consistent", "indexes agree");
  }

  @ParameterizedTest
  @CsvSource({
    "state-nodes,  outputs that do not match its root",
    "added-nodes,  transactions that do not match its root",
    "transactions, has lost transaction"
  })
  void aFlippedBitInEachRecordOfATableIsFound(String name, String complaint) throws IOException {
    Path damaged = copyOfHealthy();
    Table table = new Table(name);
    try (RocksStore store =
        RocksStore.open(damaged.resolve("ledger"), Schema.VERSION, Schema.TABLES)) {
      Batch batch = new Batch();
      store.scan(
          table,
          new byte[0],
          (key, value) -> {
            value[20] ^= 1;
            batch.put(table, key, value);
            return true;
          });
      store.writeDurably(batch);
    }

    assertThat(proxima("db", "verify", "--data-dir", damaged).failed(ExitCode.FAILED))
        .contains("is damaged", complaint);
  }

  @Test
  void aFolderThatIsNoDataDirectoryIsLeftAlone() {
    assertThat(proxima("db", "verify", "--data-dir", copies).failed(ExitCode.BAD_INPUT))
        .contains("not a data directory");
    assertThat(copies).isEmptyDirectory();
  }

  private Path copyOfHealthy() throws IOException {
    Path copy = copies.resolve("data");
    try (Stream<Path> files = Files.walk(healthy)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(healthy.relativize(file)));
      }
    }
    return copy;
  }
}
