package io.proxima.cli.wallet.payout;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.wallet.Payment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The batches that a journal's lines add up to. Those that failed for good are left out. */
final class JournalContent {
  static final int VERSION = 1;

  private final String prefix;
  private final List<Batch> batches = new ArrayList<>();
  private JournalEntry.@Nullable Header header;
  private int intactLength;

  private JournalContent(String prefix) {
    this.prefix = prefix;
  }

  /**
   * Leaves out a last line that a crash cut short, as nothing is sent before its line is whole. Any
   * other damage is refused, and so is another ledger's journal.
   */
  static JournalContent parse(Path file, byte[] bytes, Payer payer) {
    JournalContent content = new JournalContent(payer.addressPrefix());
    // One character for each byte, so that positions in the text are positions in the file.
    String[] lines = new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=[\r\n])");
    for (int i = 0; i < lines.length; i++) {
      String line =
          new String(lines[i].getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
              .replaceFirst("^\uFEFF", "");
      if (i == lines.length - 1 && isTorn(line)) {
        break;
      }
      try {
        content.read(file, line, payer);
      } catch (TransportException | IllegalArgumentException | InvalidTransactionException e) {
        throw CommandException.failed(
            "%s, line %d: the journal is damaged; restore it, or compare 'proxima wallet history' with the file before paying any more"
                .formatted(file, i + 1));
      }
      content.intactLength += lines[i].length();
    }
    return content;
  }

  List<Batch> batches() {
    return List.copyOf(batches);
  }

  Optional<JournalEntry.Header> header() {
    return Optional.ofNullable(header);
  }

  int intactLength() {
    return intactLength;
  }

  Optional<Batch> open() {
    return batches.stream()
        .skip(Math.max(0, batches.size() - 1))
        .filter(last -> !last.isPaid())
        .findFirst();
  }

  void begin(JournalEntry.Header first) {
    header = first;
  }

  void apply(JournalEntry entry) {
    if ("batch".equals(entry.type()) && entry.payments() != null && open().isEmpty()) {
      start(entry.payments(), entry.parseTransaction());
      return;
    }
    Batch batch = open().orElseThrow(() -> new IllegalArgumentException("no batch is open"));
    List<Transaction> attempts = new ArrayList<>(batch.attempts());
    batches.remove(batches.size() - 1);
    switch (String.valueOf(entry.type())) {
      case "reissue" -> {
        attempts.add(entry.parseTransaction());
        batches.add(new Batch(batch.payments(), attempts, null));
      }
      case "final" ->
          batches.add(
              new Batch(
                  batch.payments(),
                  attempts,
                  TransactionId.fromHex(String.valueOf(entry.transactionId()))));
      case "failed" -> {}
      default -> throw new IllegalArgumentException("unknown entry");
    }
  }

  private void start(List<JournalEntry.Paid> paid, Transaction transaction) {
    List<Payment> payments = paid.stream().map(one -> one.toPayment(prefix)).toList();
    if (!Set.copyOf(transaction.outputs())
        .containsAll(payments.stream().map(Payment::toOutput).toList())) {
      throw new IllegalArgumentException("the transaction does not make these payments");
    }
    batches.add(new Batch(payments, List.of(transaction), null));
  }

  private void read(Path file, String line, Payer payer) {
    if (line.isBlank()) {
      return;
    }
    if (header != null) {
      apply(Json.read(line, JournalEntry.class));
      return;
    }
    int version = Json.read(line, JsonNode.class).path("version").asInt();
    if (version > VERSION) {
      throw CommandException.failed(
          "%s has version %d, and this release reads %d: use a newer one"
              .formatted(file, version, VERSION));
    }
    header = Json.read(line, JournalEntry.Header.class);
    if (!Hash.fromHex(String.valueOf(header.ledgerId())).equals(payer.ledgerId())) {
      throw CommandException.badInput(
          file + " is the journal of a payout on another ledger: copy the CSV file to a new name");
    }
  }

  /** Whether a line is sound up to its early end. A power cut may leave zeros after that. */
  private static boolean isTorn(String line) {
    String written = line.replaceFirst("\0+$", "");
    if (line.endsWith("\n")
        || line.endsWith("\r")
        || !(written.isEmpty() || written.startsWith("{"))) {
      return false;
    }
    try (JsonParser parser = new JsonFactory().createParser(written)) {
      parser.nextToken();
      parser.skipChildren();
      return written.isEmpty();
    } catch (IOException e) {
      return String.valueOf(e.getMessage()).startsWith("Unexpected end-of-input");
    }
  }
}
