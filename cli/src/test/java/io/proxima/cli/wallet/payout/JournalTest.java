package io.proxima.cli.wallet.payout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.cli.Keys;
import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Payment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
  private static final PrivateKey KEY = Keys.of("payer");
  private static final Payer PAYER = new Payer(Hash.ZERO, "prxd", KEY.address());
  private static final List<Payment> PAYMENTS =
      List.of(new Payment(Keys.of("bob").address(), Amount.prox(5), "Zoë"));

  @TempDir Path folder;
  private Path file;
  private byte[] whole;

  @BeforeEach
  void writeJournal() throws IOException {
    file = folder.resolve("payout.csv.journal");
    try (Journal journal = Journal.open(file, PAYER)) {
      journal.signed(PAYMENTS, attempt(1));
      journal.signed(PAYMENTS, attempt(2));
      journal.paid(attempt(2).id());
    }
    whole = Files.readAllBytes(file);
  }

  @Test
  void aCutAtAnyByteKeepsEveryWholeLine() {
    for (int length = 0; length <= whole.length; length++) {
      long lines =
          IntStream.range(0, Math.min(length + 1, whole.length))
              .filter(i -> whole[i] == '\n')
              .count();

      List<Batch> batches =
          JournalContent.parse(file, Arrays.copyOf(whole, length), PAYER).batches();

      assertThat(
              batches.stream()
                  .mapToInt(batch -> batch.attempts().size() + (batch.isPaid() ? 1 : 0))
                  .sum())
          .as("cut at %d", length)
          .isEqualTo(Math.max(0, lines - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30})
  void aCutJournalIsWrittenOnCleanly(int missingBytes) throws IOException {
    Files.write(file, Arrays.copyOf(whole, whole.length - missingBytes));
    try (Journal journal = Journal.open(file, PAYER)) {
      journal.open().ifPresent(batch -> journal.paid(attempt(2).id()));
      journal.signed(PAYMENTS, attempt(3));
    }

    assertThat(Journal.peek(file, PAYER)).extracting(Batch::isPaid).containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "\"version\":1,\"version\":2,version 2",
    "5000000,6000000,line 2",
    "reissue,batch,line 3",
    "\"transaction\":\"0100,\"transaction\":\"0101,line 2",
    "final,what,line 4",
    "memo,note,line 2",
    "ledgerId\":\"00,ledgerId\":\"11,another ledger"
  })
  void aNewerOrDamagedJournalIsRefusedUntouched(String from, String to, String message)
      throws IOException {
    String changed = Files.readString(file).replace(from, to);
    Files.writeString(file, changed);

    assertThatThrownBy(() -> Journal.open(file, PAYER))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(message);
    assertThat(Files.readString(file)).isEqualTo(changed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n"})
  void otherLineEndsHideNoPayment(String end) throws IOException {
    Files.writeString(file, Files.readString(file).replace("\n", end));

    assertThat(Journal.peek(file, PAYER)).extracting(Batch::isPaid).containsExactly(true);
  }

  @Test
  void linesThatWereJoinedAreNotTakenForATornOne() throws IOException {
    Files.writeString(file, Files.readString(file).replace("\n", " "));

    assertThatThrownBy(() -> Journal.peek(file, PAYER)).hasMessageContaining("damaged");
  }

  @Test
  void anotherKeyCannotTakeItOver() {
    assertThatThrownBy(
            () -> Journal.open(file, new Payer(Hash.ZERO, "prxd", Keys.of("other").address())))
        .hasMessageContaining("use that key");
  }

  private static Transaction attempt(int slot) {
    Output output = PAYMENTS.get(0).toOutput();
    ByteWriter bytes = new ByteWriter().u8(1).u32(slot).u8(0).bytes(KEY.publicKey().toArray());
    bytes.u16(0).u8(0).u16(1).u16(output.size()).bytes(output.toArray());
    return Draft.parse(Bytes.wrap(bytes.toArray())).sign(Hash.ZERO, KEY);
  }
}
