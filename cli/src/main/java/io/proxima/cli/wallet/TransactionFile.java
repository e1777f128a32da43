package io.proxima.cli.wallet;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.cli.file.TextFile;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.wallet.Draft;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What travels between {@code build}, {@code sign} and {@code submit}.
 *
 * @param signature null until it is signed
 */
record TransactionFile(
    int version,
    String ledgerId,
    String addressPrefix,
    String unsignedTransaction,
    @Nullable String signature) {
  private static final int VERSION = 1;

  static TransactionFile of(Draft draft, ProximaClient client) {
    return new TransactionFile(
        VERSION, client.ledger().ledgerId(), client.ledger().addressPrefix(), draft.toHex(), null);
  }

  static TransactionFile read(Path file) {
    try {
      JsonNode tree = Json.read(TextFile.read(file), JsonNode.class);
      int version = tree.path("version").asInt();
      if (version > VERSION) {
        throw CommandException.badInput(
            "%s has version %d, and this release reads %d: use a newer one"
                .formatted(file, version, VERSION));
      }
      String prefix = tree.path("addressPrefix").asText("");
      if (version < 1 || !prefix.matches("[a-z]{1,16}")) {
        throw notOurs(file);
      }
      return new TransactionFile(
          version,
          Hash.fromHex(tree.path("ledgerId").asText()).toHex(),
          prefix,
          Draft.parse(Bytes.fromHex(tree.path("unsignedTransaction").asText())).toHex(),
          tree.hasNonNull("signature")
              ? Bytes.fromHex(tree.path("signature").asText()).toHex()
              : null);
    } catch (TransportException | MalformedException | InvalidTransactionException e) {
      throw notOurs(file);
    }
  }

  Draft draft() {
    return Draft.parse(Bytes.fromHex(unsignedTransaction));
  }

  Optional<Transaction> signed() {
    return Optional.ofNullable(signature)
        .map(hex -> Transaction.parse(Bytes.fromHex(unsignedTransaction + hex).toArray()));
  }

  TransactionFile signedAs(Transaction signed) {
    return new TransactionFile(
        version, ledgerId, addressPrefix, unsignedTransaction, signed.signature().toHex());
  }

  void writeTo(Path file) {
    NewTextFile.write(file, Json.write(this) + "\n");
  }

  private static CommandException notOurs(Path file) {
    return CommandException.badInput(
        file + " is not a file from 'proxima wallet build', or it is damaged");
  }
}
