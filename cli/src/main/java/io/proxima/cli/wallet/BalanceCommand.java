package io.proxima.cli.wallet;

import io.proxima.ledger.value.Amount;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.Balance;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "balance", description = "Show what an address owns.")
final class BalanceCommand extends AddressQuery {
  @Option(
      names = "--at",
      paramLabel = "BRANCH",
      description = "latest (the default), final, a branch ID or a slot.")
  private @Nullable String at;

  @Override
  void run() {
    Balance balance = node.client().send(Calls.getBalance(address()).at(at));
    Table table =
        new Table()
            .row("Address", balance.address())
            .row("Total", prox(balance.total()))
            .row("Spendable", prox(balance.spendable()));
    BiConsumer<String, Amount> part =
        (name, amount) -> {
          if (!amount.isZero()) {
            table.row(name, prox(amount));
          }
        };
    part.accept("Locked", balance.locked());
    part.accept("On chains", balance.onChains());
    part.accept("Delegated", balance.delegated());
    part.accept("Frozen", balance.frozen());
    print(balance, table);
  }
}
