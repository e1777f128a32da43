package io.proxima.cli.wallet;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Join all spendable outputs, or send them all to an address.")
final class SweepCommand extends Spend {
  @Parameters(paramLabel = "ADDRESS", arity = "0..1", description = "By default your own.")
  private @Nullable String to;

  @Override
  Draft draft(Drafts drafts, Address sender) {
    return drafts.sweep(to == null ? sender : node.client().parseAddress(to));
  }

  @Override
  boolean leavesMore(Transaction sent) {
    return !noWait && sent.inputs().size() == node.client().ledger().maxInputs();
  }
}
