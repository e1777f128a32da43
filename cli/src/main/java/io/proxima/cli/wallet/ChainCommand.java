package io.proxima.cli.wallet;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.Chain;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proxima wallet chain}. */
@Command(
    name = "chain",
    description = "Chains: outputs that keep their identity, carry data and earn inflation.",
    subcommands = {
      ChainCommand.ListAll.class,
      ChainCommand.Create.class,
      ChainCommand.Move.class,
      ChainCommand.Transfer.class,
      ChainCommand.End.class
    })
final class ChainCommand {
  abstract static class OnChain extends Spend {
    @Parameters(index = "0", paramLabel = "CHAIN", description = "The chain's ID.")
    ChainId chain;
  }

  @Command(name = "list", description = "List an address's chains.")
  static final class ListAll extends AddressQuery {
    @Override
    void run() {
      List<Chain> chains = node.client().stream(Calls.listChains().controller(address())).toList();
      Table table = new Table().row("CHAIN", "TYPE", "PROX", "DATA");
      chains.forEach(
          one ->
              table.row(
                  one.chainId(),
                  one.type(),
                  one.amount().toProx(),
                  Objects.requireNonNullElse(one.data(), "")));
      print(chains, table);
    }
  }

  @Command(name = "create", description = "Start a chain.")
  static final class Create extends Spend {
    @Parameters(paramLabel = "PROX", description = "The amount to put on it.")
    private Amount amount;

    @Option(names = "--data", paramLabel = "HEX", description = "Bytes that stay with it for good.")
    private String data = "";

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.chains().create(amount, Bytes.fromHex(data));
    }
  }

  @Command(name = "move", description = "Move a chain on, and take its inflation.")
  static final class Move extends OnChain {
    @Option(
        names = "--amount",
        paramLabel = "PROX",
        description = "Its new amount, before inflation.")
    private @Nullable Amount amount;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.chains().transition(chain, amount);
    }
  }

  @Command(
      name = "transfer",
      description = "Hand a chain, with its tokens and data, to an address.")
  static final class Transfer extends OnChain {
    @Parameters(index = "1", paramLabel = "ADDRESS", description = "Its new controller.")
    private String to;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.chains().transfer(chain, node.client().parseAddress(to));
    }
  }

  @Command(name = "end", description = "End a chain for good, and free its tokens.")
  static final class End extends OnChain {
    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.chains().end(chain);
    }
  }
}
