package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.Delegation;
import io.proxima.sdk.model.RequestDelegationReleaseRequest;
import io.proxima.sdk.wallet.DelegationTerms;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proxima wallet delegation}. */
@Command(
    name = "delegation",
    description = "Lend tokens to a sequencer, which cannot spend them, for a share of inflation.",
    subcommands = {
      DelegationCommand.ListAll.class, DelegationCommand.Create.class,
          DelegationCommand.TopUp.class,
      DelegationCommand.Retarget.class, DelegationCommand.Release.class,
          DelegationCommand.Reclaim.class
    })
final class DelegationCommand {
  abstract static class OnDelegation extends Spend {
    @Parameters(index = "0", paramLabel = "DELEGATION", description = "Its chain ID.")
    ChainId delegation;
  }

  static final class TermsOptions {
    @Option(
        names = "--max-epochs",
        paramLabel = "N",
        description = "The longest freeze. By default the longest that the ledger allows.")
    private @Nullable Integer maxEpochs;

    @Option(
        names = "--min-share",
        paramLabel = "PERCENT",
        defaultValue = "90",
        description = "The least share of the inflation to accept. By default 90.")
    private BigDecimal minShare;

    DelegationTerms with(ChainId sequencer) {
      if (!minShare.stripTrailingZeros().toPlainString().matches("100|\\d{1,2}(\\.\\d)?")) {
        throw CommandException.badInput("--min-share is from 0 to 100, in steps of 0.1");
      }
      return new DelegationTerms(sequencer, maxEpochs, minShare.movePointRight(1).intValueExact());
    }
  }

  @Command(name = "list", description = "List an address's delegations, compulsory ones too.")
  static final class ListAll extends AddressQuery {
    @Override
    void run() {
      List<Delegation> all =
          node.client().stream(Calls.listDelegations().owner(address())).toList();
      Table table = new Table().row("DELEGATION", "PROX", "EARNED", "STATE", "SEQUENCER");
      all.forEach(
          one ->
              table.row(
                  one.chainId(),
                  one.amount().toProx(),
                  one.earnings().toProx(),
                  state(one),
                  one.sequencerId()));
      print(all, table);
    }

    private String state(Delegation delegation) {
      String state = delegation.state() + (delegation.compulsory() ? " (compulsory)" : "");
      Long end =
          delegation.state().equals("frozen")
              ? delegation.windowStartSlot()
              : delegation.windowEndSlot();
      return end == null ? state : state + " until " + Slots.startOf(end, node.client().ledger());
    }
  }

  @Command(name = "create", description = "Delegate to a sequencer.")
  static final class Create extends Spend {
    @Mixin private TermsOptions terms;

    @Parameters(
        index = "0",
        paramLabel = "SEQUENCER",
        description = "Its ID, from 'proxima wallet sequencers'.")
    private ChainId sequencer;

    @Parameters(index = "1", paramLabel = "PROX", description = "The amount.")
    private Amount amount;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.delegations().create(terms.with(sequencer), amount);
    }
  }

  @Command(name = "top-up", description = "Add to a delegation that is not frozen.")
  static final class TopUp extends OnDelegation {
    @Parameters(
        index = "1",
        paramLabel = "PROX",
        description = "The amount; 0 only offers it again.")
    private Amount amount;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.delegations().topUp(delegation, amount);
    }
  }

  @Command(name = "retarget", description = "Offer a delegation that is not frozen on other terms.")
  static final class Retarget extends OnDelegation {
    @Mixin private TermsOptions terms;

    @Parameters(index = "1", paramLabel = "SEQUENCER", description = "Its ID.")
    private ChainId sequencer;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.delegations().retarget(delegation, terms.with(sequencer));
    }
  }

  @Command(name = "release", description = "Ask the sequencer to end a freeze early.")
  static final class Release extends OnDelegation {
    @Option(
        names = "--direct",
        description = "Hand the request to the node, with no fee. It must run the sequencer.")
    private boolean direct;

    @Override
    void run() {
      if (enclosingBuild().isPresent()) {
        throw CommandException.badInput(
            "a release request needs the key while it is built: wait for the freeze to end, then"
                + " build a reclaim");
      }
      if (!direct) {
        super.run();
        return;
      }
      Cosignature owner = wallet().signRelease(delegation).owner();
      RequestDelegationReleaseRequest request =
          RequestDelegationReleaseRequest.builder()
              .chainId(delegation.toHex())
              .ownerPublicKey(owner.key().toString())
              .signature(owner.signature().toHex())
              .build();
      print(node.client().requestDelegationRelease(request), "The sequencer has the request");
    }

    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.delegations().requestRelease(delegation, wallet().signRelease(delegation));
    }
  }

  @Command(
      name = "reclaim",
      description = "End a delegation that is not frozen, and free its tokens.")
  static final class Reclaim extends OnDelegation {
    @Override
    Draft draft(Drafts drafts, Address sender) {
      return drafts.delegations().reclaim(delegation);
    }
  }
}
