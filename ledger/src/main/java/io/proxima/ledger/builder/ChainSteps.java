package io.proxima.ledger.builder;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A wallet's steps on chains that its address controls. Each transition declares all the inflation
 * that it may. Tokens that join or leave a chain come from the funds or go to the change.
 */
public final class ChainSteps {
  private final WalletBuilder wallet;
  private final Constants constants;
  private final Address sender;

  ChainSteps(WalletBuilder wallet, Constants constants, Address sender) {
    this.wallet = wallet;
    this.constants = constants;
    this.sender = sender;
  }

  /** The new chain's ID follows from its output's, once the transaction is signed. */
  public WalletBuilder create(Amount amount) {
    return create(amount, Bytes.EMPTY);
  }

  /** A non-fungible asset: a chain that keeps this data for life, unless it is empty. */
  public WalletBuilder create(Amount amount, Bytes immutableData) {
    Output origin = Outputs.chainOrigin(sender, amount);
    return wallet.produce(
        immutableData.isEmpty() ? origin : origin.inserting(2, new ImmutableData(immutableData)));
  }

  /** Moves the chain on, to collect its inflation. */
  public WalletBuilder transition(IdentifiedOutput tip) {
    return transition(tip, tip.amount());
  }

  /** Moves the chain on with another amount, to which the inflation is added. */
  public WalletBuilder transition(IdentifiedOutput tip, Amount amount) {
    return wallet.produce(successor(tip, amount)).spend(tip, Bytes.EMPTY);
  }

  /** Hands the chain, with its tokens and its data, to another controller. */
  public WalletBuilder transfer(IdentifiedOutput tip, Address to) {
    return wallet
        .produce(successor(tip, tip.amount()).with(0, new AddressLock(to)))
        .spend(tip, Bytes.EMPTY);
  }

  /** Ends the chain for good; its tokens go to the change. */
  public WalletBuilder end(IdentifiedOutput tip) {
    checkControl(tip);
    return wallet.spend(tip, ChainConstraint.END);
  }

  /** A sequencer's chain continues as a plain one: only a milestone can keep the constraint. */
  private Output successor(IdentifiedOutput tip, Amount amount) {
    checkControl(tip);
    Amount inflation = Inflation.chainCap(constants, tip, wallet.slotAfter(tip));
    Amount total = WalletBuilder.sum(Stream.of(amount, inflation));
    List<Bytes> constraints =
        new ArrayList<>(Outputs.successor(tip, total, inflation).constraints());
    if (tip.output().sequencer().isPresent()) {
      constraints.remove(SequencerConstraint.POSITION);
    }
    return Output.of(total, constraints);
  }

  private void checkControl(IdentifiedOutput tip) {
    ChainId id = Outputs.chainOf(tip);
    long slot = wallet.slotAfter(tip);
    if (tip.output().delegation().isPresent()) {
      throw refusal(id, "is a delegation: top it up, retarget it or reclaim it");
    }
    if (tip.output().address().filter(sender::equals).isEmpty()) {
      throw refusal(id, "is not controlled by the sender");
    }
    Optional<Timelock> timelock = tip.output().timelock().filter(lock -> slot < lock.slot());
    if (timelock.isPresent()) {
      throw refusal(id, "is timelocked until slot " + timelock.get().slot());
    }
    if (!tip.output().frozenCoverage().at(slot).isZero()) {
      throw refusal(id, "is a sequencer that still holds frozen coverage");
    }
  }

  private static BuildException refusal(ChainId id, String why) {
    return new BuildException(Reason.NOT_SPENDABLE, "chain " + id + " " + why);
  }
}
