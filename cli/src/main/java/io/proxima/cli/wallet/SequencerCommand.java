package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.model.SequencerSettings;
import io.proxima.sdk.model.Submission;
import io.proxima.sdk.model.UpdateSequencerSettingsRequest;
import io.proxima.sdk.model.WithdrawFromSequencerRequest;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proxima sequencer}. */
@Command(
    name = "sequencer",
    description = "Start a sequencer on a running network, set its terms, and withdraw from it.",
    subcommands = {
      SequencerCommand.Create.class,
      SequencerCommand.SetTerms.class,
      SequencerCommand.Withdraw.class
    })
public final class SequencerCommand {
  @Command(
      name = "create",
      description = "Put a key's tokens on a new chain, for a node to run as a sequencer.")
  static final class Create extends Spend {
    @Parameters(paramLabel = "PROX", description = "The sequencer's capital.")
    private Amount amount;

    @Override
    Draft draft(Drafts drafts, Address sender) {
      Amount least = node.client().ledger().minSequencerBalance();
      if (amount.isLessThan(least)) {
        throw CommandException.badInput("a sequencer needs at least " + prox(least));
      }
      return drafts.chains().create(amount, Bytes.EMPTY);
    }

    @Override
    void run() {
      super.run();
      tell(
          "Next, add its name, chainId and keyFile under 'sequencers' in one node's configuration, and restart that node.");
    }
  }

  @Command(
      name = "set",
      description = "Change a running sequencer's terms, or with no change show them.")
  static final class SetTerms extends SequencerAdmin {
    @Option(
        names = "--fee",
        paramLabel = "PROX",
        description = "The least tag-along fee that it takes.")
    private @Nullable Amount fee;

    @Option(
        names = "--margin",
        paramLabel = "PERMILLE",
        description = "What it keeps of delegated tokens' inflation, in thousandths.")
    private @Nullable Integer margin;

    @Option(
        names = "--feeless-threshold",
        paramLabel = "PROX",
        description = "Ask no fee of a transaction that moves more than this; 0 turns that off.")
    private @Nullable Amount feelessThreshold;

    @Override
    void run(ProximaClient admin, String sequencerId) {
      SequencerSettings terms =
          admin.updateSequencerSettings(
              new UpdateSequencerSettingsRequest(sequencerId, fee, margin, feelessThreshold));
      print(
          terms,
          new Table()
              .row("minimumFee:", terms.minimumFee().toProx())
              .row("marginPermille:", terms.marginPermille())
              .row(
                  "feelessThreshold:",
                  Objects.requireNonNullElse(terms.feelessThreshold(), Amount.ZERO).toProx()));
      tell("These hold until the node stops. To keep them, put them in its configuration.");
    }
  }

  @Command(
      name = "withdraw",
      description = "Pay an address from a running sequencer's chain, and wait until it is final.")
  static final class Withdraw extends SequencerAdmin {
    @Parameters(index = "0", paramLabel = "ADDRESS", description = "The recipient.")
    private String to;

    @Parameters(index = "1", paramLabel = "PROX", description = "The amount.")
    private Amount amount;

    @Override
    void run(ProximaClient admin, String sequencerId) {
      String recipient = admin.format(admin.parseAddress(to));
      Submission paid;
      try {
        paid =
            admin.withdrawFromSequencer(
                new WithdrawFromSequencerRequest(sequencerId, recipient, amount));
      } catch (ProximaException e) {
        throw isUndecided(e) ? undecided(e) : e;
      }
      print(paid, new Table().row("Final", paid.transactionId()));
    }

    private static boolean isUndecided(ProximaException failure) {
      return failure instanceof TransportException
          || (failure instanceof ApiException refusal && refusal.code().equals("timed_out"));
    }

    /** Not "try again later": a withdrawal that is repeated pays twice. */
    private static CommandException undecided(ProximaException cause) {
      return new CommandException(
          ExitCode.TIMED_OUT,
          "the withdrawal may still be paid, so look at the recipient's history before you repeat it: "
              + cause.getMessage(),
          cause);
    }
  }
}
