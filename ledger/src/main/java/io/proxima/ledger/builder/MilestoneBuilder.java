package io.proxima.ledger.builder;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.delegation.Freeze;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Builds a sequencer transaction other than a branch. Each step that takes a stranger's output has
 * a predicate: what the predicate accepts, while there is room, leaves the milestone valid.
 */
public final class MilestoneBuilder {
  /** A release with the longest memo is the largest step. */
  private static final int LARGEST_STEP_BYTES = 576;

  private final Ledger ledger;
  private final Constants constants;
  private final IdentifiedOutput predecessor;
  private final ChainId chainId;
  private final Timestamp timestamp;
  private final Amount inflation;
  private final SequencerSettings settings;
  private final TransactionBuilder transaction;
  private final Set<OutputId> consumed = new HashSet<>();
  private Amount amount;
  private FrozenCoverage frozen;
  private boolean hasFrozen;

  /** The predecessor is the sequencer's last output, or a plain chain output that becomes one. */
  public MilestoneBuilder(
      Ledger ledger, PublicKey controller, IdentifiedOutput predecessor, Timestamp timestamp) {
    this.ledger = ledger;
    this.constants = ledger.constants();
    this.predecessor = predecessor;
    this.chainId = Outputs.chainOf(predecessor);
    this.timestamp = timestamp;
    this.inflation = Inflation.chainCap(constants, predecessor, timestamp.slot());
    this.settings = new SequencerSettings(predecessor.output(), controller);
    this.amount = predecessor.amount().plus(inflation);
    this.frozen = predecessor.output().frozenCoverage().from(timestamp.slot());
    this.transaction = new TransactionBuilder(ledger, controller).sequencer().at(timestamp);
    consume(predecessor, Bytes.EMPTY);
  }

  public MilestoneBuilder endorse(TransactionId endorsed) {
    transaction.endorse(endorsed);
    return this;
  }

  public MilestoneBuilder name(String name) {
    settings.name = name;
    return this;
  }

  public MilestoneBuilder minimumFee(Amount fee) {
    settings.minimumFee = fee;
    return this;
  }

  /** In thousandths. Advances depend on it, so it comes before any freeze. */
  public MilestoneBuilder margin(int margin) {
    if (hasFrozen && margin != settings.margin) {
      throw new IllegalStateException("the margin cannot change after a freeze");
    }
    settings.margin = margin;
    return this;
  }

  /** A new key keeps the sequencer from making branches for two horizons. */
  public MilestoneBuilder vrfKey(PublicKey key) {
    settings.vrfKey = key;
    return this;
  }

  /** Whether one more step of any kind fits, with all the endorsements that may follow. */
  public boolean hasRoom() {
    int reserved =
        predecessor.output().size()
            + SequencerSettings.largestGrowth(constants)
            + constants.maxEndorsements() * TransactionId.LENGTH;
    return transaction.inputs().size() < constants.maxInputs()
        && transaction.outputs().size() + 1 < constants.maxOutputs()
        && transaction.size() + reserved + LARGEST_STEP_BYTES <= constants.maxTransactionBytes();
  }

  /** A tag-along that is this sequencer's or anyone's, or a plain payment to its chain. */
  public boolean mayCollect(IdentifiedOutput output) {
    if (!mayConsume(output)) {
      return false;
    }
    Lock lock = output.output().lock();
    if (lock instanceof TagAlongLock tagAlong) {
      long age = timestamp.slot() - output.id().slot();
      return age < constants.tagAlongTargetSlots()
          ? tagAlong.target().equals(chainId)
          : age >= constants.tagAlongTargetSlots() + constants.tagAlongSenderSlots();
    }
    return lock.equals(new ChainLock(chainId)) && output.output().hasAtMostMemo();
  }

  /** Adds the output's amount to the chain. */
  public MilestoneBuilder collect(IdentifiedOutput output) {
    require(mayCollect(output), "collect", output);
    consume(output, Bytes.EMPTY);
    amount = amount.plus(output.amount());
    return this;
  }

  /**
   * The freeze of a delegation to this sequencer, or of an idle output, for so many epochs or as
   * many as the owner allows. Empty if it is not allowed or the sequencer cannot afford it.
   */
  public Optional<Freeze> freezeOf(IdentifiedOutput output, int epochs) {
    return Freeze.of(constants, output, chainId, settings.margin, timestamp.slot(), epochs)
        .filter(freeze -> mayConsume(output) && canAfford(freeze));
  }

  public MilestoneBuilder freeze(IdentifiedOutput output, int epochs) {
    Optional<Freeze> allowed = freezeOf(output, epochs);
    require(allowed.isPresent(), "freeze", output);
    Freeze freeze = allowed.orElseThrow();
    consume(output, Bytes.EMPTY);
    transaction.produce(freeze.successor());
    amount = amount.minus(freeze.advance());
    frozen = frozen.plus(freeze.lock(), freeze.frozenAmount());
    hasFrozen = true;
    return this;
  }

  /** Whether this sequencer holds the output frozen and its owner asks; one signature check. */
  public boolean mayRelease(IdentifiedOutput output, ReleaseRequest request) {
    return mayConsume(output)
        && request.delegation().equals(output.id())
        && output
            .output()
            .delegation()
            .filter(lock -> lock.target().equals(chainId) && lock.isFrozenAt(timestamp.slot()))
            .filter(lock -> request.isSignedBy(lock.owner(), ledger.id()))
            .isPresent();
  }

  /** Thaws the output, and takes back the unearned advance as far as its deposit allows. */
  public MilestoneBuilder release(IdentifiedOutput output, ReleaseRequest request) {
    require(mayRelease(output, request), "release", output);
    DelegationLock lock = output.output().delegation().orElseThrow();
    Amount unearned =
        DelegationStatus.of(constants, output, timestamp.slot()).orElseThrow().unearned();
    Amount kept =
        Collections.max(
            List.of(output.amount().minus(unearned), constants.storageDeposit(output.output())));
    consume(output, request.unlockData());
    transaction.produce(Outputs.successor(output, kept, Amount.ZERO).with(0, lock.released()));
    amount = amount.plus(output.amount().minus(kept));
    frozen = frozen.minus(lock, output.amount());
    return this;
  }

  /** What the chain can give up, for withdrawals and advances, as the milestone stands. */
  public Amount available() {
    Amount floor = floor(Amount.ZERO);
    return amount.isGreaterThan(floor) ? amount.minus(floor) : Amount.ZERO;
  }

  public MilestoneBuilder withdraw(Address to, Amount withdrawn) {
    if (withdrawn.isGreaterThan(available())) {
      throw new BuildException(
          Reason.INSUFFICIENT_FUNDS,
          "the sequencer can give up %s PROX, not %s"
              .formatted(available().toProx(), withdrawn.toProx()));
    }
    transaction.produce(Outputs.aboveDust(constants, Outputs.address(to, withdrawn)));
    amount = amount.minus(withdrawn);
    return this;
  }

  /** What a validator needs beside the transaction. */
  public List<Output> consumed() {
    return transaction.consumed();
  }

  /** Declares the largest inflation allowed. The builder can be used further. */
  public UnsignedTransaction build() {
    Output successor = Outputs.successor(predecessor, amount, inflation);
    return new TransactionBuilder(transaction)
        .produce(0, settings.applyTo(successor, timestamp.slot(), frozen))
        .build();
  }

  private boolean canAfford(Freeze freeze) {
    Amount compulsory = freeze.lock().compulsory() ? freeze.frozenAmount() : Amount.ZERO;
    return !amount.isLessThan(floor(compulsory).plus(freeze.advance()));
  }

  /** The least that the chain must hold, with some more compulsorily frozen. */
  private Amount floor(Amount moreCompulsory) {
    int largestSize =
        predecessor.output().size() + SequencerSettings.largestGrowth(constants) + OutputId.LENGTH;
    return Collections.max(
        List.of(
            constants.minSequencerBalance(),
            constants.depositPerByte().times(largestSize, 1),
            frozen.compulsoryAt(timestamp.slot()).plus(moreCompulsory)));
  }

  private boolean mayConsume(IdentifiedOutput output) {
    return timestamp.ticks() - output.id().timestamp().ticks() >= constants.sequencerPace()
        && !consumed.contains(output.id());
  }

  private void consume(IdentifiedOutput output, Bytes unlock) {
    consumed.add(output.id());
    transaction.consume(output, unlock);
  }

  private void require(boolean allowed, String action, IdentifiedOutput output) {
    if (!allowed) {
      throw new BuildException(
          Reason.NOT_SPENDABLE,
          "the sequencer cannot " + action + " output " + output.id() + " at " + timestamp);
    }
  }
}
