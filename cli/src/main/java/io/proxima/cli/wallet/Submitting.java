package io.proxima.cli.wallet;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.wallet.Delivery;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Wallet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that ends with a transaction on its way. */
abstract class Submitting extends Action {
  private record Receipt(
      String transactionId, String status, Amount fee, @Nullable String chainId) {}

  @Mixin NodeOptions node;

  @Option(
      names = "--no-wait",
      description =
          "Return once the node has it. Nothing then re-issues it if its sequencer is down.")
  boolean noWait;

  final void follow(Delivery delivery) {
    Transaction transaction =
        noWait ? delivery.transaction() : delivery.waitForFinality(node.timeout());
    Receipt receipt =
        new Receipt(
            transaction.id().toHex(),
            noWait ? "pending" : "final",
            Draft.feeOf(transaction),
            Wallet.chainOf(transaction).map(ChainId::toHex).orElse(null));
    Table table =
        new Table()
            .row(noWait ? "Pending" : "Final  ", receipt.transactionId())
            .row("Fee", prox(receipt.fee()));
    print(receipt, receipt.chainId() == null ? table : table.row("Chain", receipt.chainId()));
  }
}
