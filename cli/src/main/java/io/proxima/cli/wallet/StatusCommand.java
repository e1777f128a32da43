package io.proxima.cli.wallet;

import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransactionFailedException;
import io.proxima.sdk.model.TransactionStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "status", description = "Show how far a transaction has come.")
final class StatusCommand extends Action {
  @Mixin private NodeOptions node;

  @Parameters(paramLabel = "TRANSACTION", description = "Its ID.")
  private TransactionId id;

  @Option(names = "--wait", description = "Wait until it is final, and fail if it never will be.")
  private boolean wait;

  @Override
  void run() {
    ProximaClient client = node.client();
    TransactionStatus status =
        client.send(Calls.getTransactionStatus(id.toHex()).theta(client.settings().theta()));
    if (wait) {
      status = client.waitForFinality(id, node.timeout());
    }
    String rival = status.conflictingTransactionId();
    print(
        status,
        Table.printable(
            status.status()
                + (rival == null ? "" : " by " + rival + ", which may be its re-issue")));
  }

  @Override
  String adviceOn(ProximaException failure) {
    return failure instanceof TransactionFailedException ? ", though a re-issue of it may be" : "";
  }
}
