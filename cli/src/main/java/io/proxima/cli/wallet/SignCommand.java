package io.proxima.cli.wallet;

import io.proxima.cli.file.NewTextFile;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.SendOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sign",
    description = "Show what a built transaction does, and sign it. Needs no node.")
final class SignCommand extends Action {
  private record Signed(String file, String transactionId) {}

  @Mixin private KeyOptions key;
  @Mixin private Confirmation confirmation;

  @Parameters(paramLabel = "FILE", description = "From 'proxima wallet build'.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The new file for the signed transaction.")
  private Path out;

  @Option(
      names = "--max-fee",
      paramLabel = "PROX",
      description = "The highest fee to sign. By default 1.")
  private Amount maxFee = SendOptions.DEFAULT.maxFee();

  @Option(
      names = "--ledger-id",
      paramLabel = "ID",
      defaultValue = "${env:PROXIMA_LEDGER_ID}",
      description = "Refuse to sign for any other ledger. By default PROXIMA_LEDGER_ID.")
  private @Nullable Hash ledgerId;

  @Override
  void run() {
    NewTextFile.requireAbsent(out);
    TransactionFile unsigned = TransactionFile.read(file);
    Draft draft = unsigned.draft();
    Hash ledger = Hash.fromHex(unsigned.ledgerId());
    if (ledgerId != null && !ledgerId.equals(ledger)) {
      throw new UnsafeTransactionException("it is for another ledger, " + ledger);
    }
    if (Draft.feeOf(draft).isGreaterThan(maxFee)) {
      throw new UnsafeTransactionException(
          "the fee of " + prox(Draft.feeOf(draft)) + " is above --max-fee");
    }
    tell(new Review(draft, unsigned.addressPrefix()).describe().row("Ledger", "", ledger));
    confirmation.require("Sign it?");
    Transaction signed = draft.sign(ledger, key.key());
    unsigned.signedAs(signed).writeTo(out);
    print(
        new Signed(out.toString(), signed.id().toHex()),
        "Wrote %s, transaction %s".formatted(out, signed.id()));
  }
}
