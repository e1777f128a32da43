package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.model.GetTransactionStatusesRequest;
import io.proxima.sdk.wallet.Delivery;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    description =
        "Submit a signed transaction, and wait until it is final. Repeating this is harmless.")
final class SubmitCommand extends Submitting {
  @Parameters(paramLabel = "FILE", description = "From 'proxima wallet sign'.")
  private Path file;

  @Override
  void run() {
    TransactionFile content = TransactionFile.read(file);
    Transaction signed =
        content
            .signed()
            .orElseThrow(
                () ->
                    CommandException.badInput(
                        file + " is not signed: run 'proxima wallet sign' on it"));
    ProximaClient client = node.client();
    if (!content.ledgerId().equals(client.ledger().ledgerId())) {
      throw CommandException.badInput(file + " is for another ledger than this node's");
    }
    Instant deadline = Slots.deadlineOf(signed, client.ledger());
    if (client.getLedgerTime().time().isAfter(deadline) && !isKnown(client, signed)) {
      throw new CommandException(
          ExitCode.REFUSED,
          "no sequencer takes it after %s: if it was never submitted, build it again with a later --valid-from"
              .formatted(deadline));
    }
    follow(Delivery.submit(client, signed));
  }

  private static boolean isKnown(ProximaClient client, Transaction signed) {
    GetTransactionStatusesRequest request =
        GetTransactionStatusesRequest.builder()
            .transactionIds(List.of(signed.id().toHex()))
            .build();
    return client.getTransactionStatuses(request).items().stream()
        .anyMatch(result -> result.status() != null);
  }
}
