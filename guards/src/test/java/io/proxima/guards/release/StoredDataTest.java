package io.proxima.guards.release;

import static io.proxima.guards.release.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.key.KeyFile;
import io.proxima.cli.key.Passphrase;
import io.proxima.cli.wallet.payout.Batch;
import io.proxima.cli.wallet.payout.Journal;
import io.proxima.cli.wallet.payout.Payer;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.snapshot.Snapshots;
import io.proxima.node.transport.NodeIdentity;
import io.proxima.sdk.wallet.Payment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release wrote still opens, and means the same. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.proxima.guards.release.Release#all")
class StoredDataTest {
  @Parameter Release release;
  @TempDir Path scratch;

  @Test
  void theDatabaseAndItsIndexAreReadWhole() throws IOException {
    assertThat(succeed("db", "verify", "--data-dir", release.copyData(scratch)))
        .contains("The ledger is consistent", "The indexes agree");
  }

  @Test
  void aNodeOnThatDataGivesTheSameAnswersAndHonoursTheCursors() throws IOException {
    try (QuietNode node = new QuietNode(release, scratch)) {
      for (JsonNode answer : release.answers()) {
        JsonNode call = answer.get("call");
        JsonNode now = node.call(call);
        assertHolds(answer.get("result"), now.path("result"), call + " got " + now + ", at ");
      }
    }
  }

  @Test
  void bothFormsOfTheGenesisAreTheSameLedger() throws IOException {
    byte[] binary = Files.readAllBytes(release.file("genesis.bin"));
    assertThat(release.genesis().toArray()).isEqualTo(binary);
    assertThat(Genesis.parse(binary).id()).isEqualTo(release.genesis().id());
  }

  @Test
  void everyTransactionKeepsItsIdAndStaysValid() throws IOException {
    TransactionValidator validator = new TransactionValidator(Ledger.of(release.genesis()));
    List<String> ids =
        Files.readAllLines(release.file("transactions.txt")).stream()
            .map(line -> line.split(" ")[0])
            .toList();
    assertThat(release.spends())
        .isNotEmpty()
        .map(spend -> validator.validate(spend.transaction(), spend.consumed()).id().toHex())
        .isEqualTo(ids);
  }

  @Test
  void theSnapshotIsRestoredAndWrittenAgainByteForByte() throws IOException {
    Path snapshot = release.file("state.snapshot");
    Genesis genesis = release.genesis();
    TransactionId trusted =
        Snapshots.verify(Ledger.of(genesis), snapshot, null, Progress.NONE).summary().trustedId();
    Path data = scratch.resolve("restored");
    String genesisOption = "--genesis=" + release.file("data/genesis.yaml");
    succeed("snapshot", "restore", snapshot, genesisOption, "--trust", trusted, "--data-dir", data);
    succeed("snapshot", "create", "--data-dir", data);
    assertThat(Folders.files(data.resolve("snapshots")).get(0)).hasSameBinaryContentAs(snapshot);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.pem", "encrypted.pem"})
  void aKeyFileHoldsTheSameKey(String name) {
    assertThat(KeyFile.read(release.file(name), Passphrase.of(Release.PASSPHRASE)).address())
        .isEqualTo(Release.OWNER.address());
  }

  @Test
  void theNodeKeyGivesTheSameId() throws IOException {
    // Git does not keep a file to its owner, as a node key must be.
    Path key = Files.createTempFile(scratch, "node", ".key");
    Files.write(key, Files.readAllBytes(release.file("node.key")));
    assertThat(release.file("node-id.txt"))
        .hasContent(NodeIdentity.loadOrCreate(key).id().toString());
  }

  @Test
  void thePayoutJournalStillSaysWhatIsPaid() throws IOException {
    Payer payer = new Payer(release.genesis().id(), "prxd", Release.OWNER.address());
    assertThat(Journal.peek(release.file("payout.csv.journal"), payer))
        .allMatch(Batch::isPaid)
        .flatMap(Batch::payments)
        .containsExactly(new Payment(Release.SHOP, Amount.parseProx("12.5"), "naïve"));
  }

  @Test
  void aTransactionFileIsSignedToTheSameBytes() {
    Path signed = scratch.resolve("signed.json");
    String key = "--key=" + release.file("plain.pem");
    succeed("wallet", "sign", release.file("unsigned.json"), key, "--out", signed, "--yes");
    assertThat(signed).hasSameTextualContentAs(release.file("signed.json"));
  }

  /** An answer may gain fields, and nothing else. */
  private static void assertHolds(JsonNode before, JsonNode now, String place) {
    if (before.isObject()) {
      for (Map.Entry<String, JsonNode> field : before.properties()) {
        assertHolds(field.getValue(), now.path(field.getKey()), place + "/" + field.getKey());
      }
    } else if (before.isArray() && now.isArray() && before.size() == now.size()) {
      for (int i = 0; i < before.size(); i++) {
        assertHolds(before.get(i), now.get(i), place + "/" + i);
      }
    } else {
      assertThat((Object) now).as(() -> place).isEqualTo(before);
    }
  }
}
