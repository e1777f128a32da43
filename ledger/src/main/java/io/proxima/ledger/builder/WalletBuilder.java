package io.proxima.ledger.builder;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a wallet's transaction: say what it should do, and {@link #build} adds the funds, the
 * change and the tag-along. What cannot be done is a {@link BuildException}.
 *
 * <p>Steps can be combined. Each adds its outputs in turn, so those of the first step come first.
 */
public final class WalletBuilder {
  private final Ledger ledger;
  private final Constants constants;
  private final Address sender;
  private final List<IdentifiedOutput> funds;
  private final TagAlong tagAlong;
  private final Timestamp notBefore;
  private final TransactionBuilder steps;
  private final Set<OutputId> spent = new HashSet<>();
  private @Nullable ReleaseRequest request;

  /**
   * Starts an empty transaction.
   *
   * @param funds any outputs; only those that are free for the sender to spend are drawn on
   * @param notBefore the timestamp, unless the pace after an input demands a later one
   */
  public WalletBuilder(
      Ledger ledger,
      PublicKey sender,
      Collection<IdentifiedOutput> funds,
      TagAlong tagAlong,
      Timestamp notBefore) {
    this.ledger = ledger;
    this.constants = ledger.constants();
    this.sender = sender.address();
    this.funds = List.copyOf(new LinkedHashSet<>(funds));
    this.tagAlong = tagAlong;
    this.notBefore = notBefore;
    this.steps = new TransactionBuilder(ledger, sender);
  }

  public WalletBuilder pay(Address to, Amount amount) {
    return produce(Outputs.address(to, amount));
  }

  /** An empty memo is left out. */
  public WalletBuilder pay(Address to, Amount amount, Bytes memo) {
    return produce(Outputs.address(to, amount, memo));
  }

  /** Any output, such as a covenant. */
  public WalletBuilder produce(Output output) {
    steps.produce(Outputs.aboveDust(constants, output));
    return this;
  }

  /**
   * Consumes any output, such as a covenant, ahead of the funds. Whether the unlock data opens it
   * is for a dry run to say: cosignatures, for one, can only be added afterwards.
   */
  public WalletBuilder spend(IdentifiedOutput output, Bytes unlockData) {
    if (!spent.add(output.id())) {
      throw new BuildException(Reason.INVALID, "output " + output.id() + " is spent twice");
    }
    steps.consume(output, unlockData);
    return this;
  }

  /** Creating, moving and ending chains. */
  public ChainSteps chains() {
    return new ChainSteps(this, constants, sender);
  }

  /** Creating, changing and ending delegations. */
  public DelegationSteps delegations() {
    return new DelegationSteps(this, constants, sender);
  }

  public WalletTransaction build() {
    TransactionBuilder transaction = new TransactionBuilder(steps);
    Output noChange = Outputs.address(sender, Amount.ZERO);
    long slot = notBefore.slot();
    new CoinSelection(
            largestFirst(output -> Spending.isFree(output.output(), sender, slot)),
            needed(),
            constants.storageDeposit(noChange))
        .select(given(steps), !steps.inputs().isEmpty(), roomForInputs())
        .forEach(transaction::consume);
    return finish(transaction, sender);
  }

  /**
   * Builds a transaction that gathers all that the sender can claim, largest first and as many as
   * fit, into one output. Repeat it until nothing is left.
   */
  public WalletTransaction sweep(Address to) {
    TransactionBuilder transaction = new TransactionBuilder(steps);
    largestFirst(output -> Spending.isClaimable(constants, output, sender, notBefore.slot()))
        .stream()
        .limit(roomForInputs())
        .forEach(transaction::consume);
    if (!given(transaction).isGreaterThan(needed())) {
      throw new BuildException(
          Reason.INSUFFICIENT_FUNDS,
          "there is nothing to sweep: %s PROX are spendable, and %s PROX are needed with the fee"
              .formatted(given(transaction).toProx(), needed().toProx()));
    }
    return finish(transaction, to);
  }

  /** The slot of a transaction that consumes this output; funds can only make it later. */
  long slotAfter(IdentifiedOutput input) {
    return notBefore.max(input.id().timestamp().plusTicks(constants.transactionPace())).slot();
  }

  void carry(ReleaseRequest releaseRequest, ChainId target) {
    if (request != null || !target.equals(tagAlong.target())) {
      throw new BuildException(
          Reason.INVALID, "a release request needs a tag-along of its own to sequencer " + target);
    }
    request = releaseRequest;
  }

  Hash ledgerId() {
    return ledger.id();
  }

  private WalletTransaction finish(TransactionBuilder transaction, Address changeTo) {
    Amount change = given(transaction).minus(needed());
    if (!change.isZero()) {
      transaction.produce(Outputs.aboveDust(constants, Outputs.address(changeTo, change)));
    }
    transaction.produce(tagAlongOutput()).at(notBefore.max(transaction.earliest()));
    if (transaction.outputs().size() > constants.maxOutputs()) {
      throw new BuildException(
          Reason.TOO_LARGE,
          "a transaction has at most %d outputs with the change and the tag-along, not %d"
              .formatted(constants.maxOutputs(), transaction.outputs().size()));
    }
    try {
      UnsignedTransaction unsigned = transaction.build();
      new TransactionValidator(ledger).checkStructure(unsigned.withBlankSignature());
      return new WalletTransaction(unsigned, transaction.inputs(), tagAlong.fee());
    } catch (InvalidTransactionException e) {
      throw new BuildException(
          e.rule() == Rule.LIMIT ? Reason.TOO_LARGE : Reason.INVALID, e.getMessage());
    }
  }

  private Output tagAlongOutput() {
    Output output = Outputs.tagAlong(tagAlong.target(), sender, tagAlong.fee());
    return request == null ? output : output.inserting(1, request);
  }

  private List<IdentifiedOutput> largestFirst(Predicate<IdentifiedOutput> usable) {
    return funds.stream()
        .filter(output -> !spent.contains(output.id()) && usable.test(output))
        .sorted(
            Comparator.comparing(IdentifiedOutput::amount)
                .reversed()
                .thenComparing(IdentifiedOutput::id))
        .toList();
  }

  private int roomForInputs() {
    int closing = 2 + Outputs.address(sender, Amount.ZERO).size() + 2 + tagAlongOutput().size();
    int bytes = constants.maxTransactionBytes() - steps.size() - closing;
    int room = constants.maxInputs() - steps.inputs().size();
    if (bytes < 0 || room < 0) {
      throw new BuildException(
          Reason.TOO_LARGE,
          "a transaction has at most %d bytes and %d inputs: split this one"
              .formatted(constants.maxTransactionBytes(), constants.maxInputs()));
    }
    return Math.min(room, bytes / TransactionBuilder.INPUT_BYTES);
  }

  /** The inputs and the declared inflation. */
  private static Amount given(TransactionBuilder transaction) {
    return sum(
        Stream.concat(
            transaction.inputs().stream().map(IdentifiedOutput::amount),
            transaction.outputs().stream().map(Output::inflation)));
  }

  private Amount needed() {
    return sum(
        Stream.concat(steps.outputs().stream().map(Output::amount), Stream.of(tagAlong.fee())));
  }

  /** No sum on a ledger comes near half the range, which leaves room to add to the result. */
  static Amount sum(Stream<Amount> amounts) {
    long sum = 0;
    for (Amount amount : amounts.toList()) {
      if (amount.units() > Long.MAX_VALUE / 2 - sum) {
        throw new BuildException(
            Reason.INSUFFICIENT_FUNDS, "the amounts come to more than the whole supply");
      }
      sum += amount.units();
    }
    return Amount.of(sum);
  }
}
