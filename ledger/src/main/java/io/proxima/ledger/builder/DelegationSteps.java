package io.proxima.ledger.builder;

import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.stream.Stream;

/**
 * A wallet's steps on the delegations that it owns. Any change leaves a delegation armed, and no
 * longer compulsory. Shares are in thousandths.
 */
public final class DelegationSteps {
  private final WalletBuilder wallet;
  private final Constants constants;
  private final Address sender;

  DelegationSteps(WalletBuilder wallet, Constants constants, Address sender) {
    this.wallet = wallet;
    this.constants = constants;
    this.sender = sender;
  }

  /** With the longest freeze, and the share that a sequencer with the default margin offers. */
  public WalletBuilder create(ChainId target, Amount amount) {
    int share = DelegationLock.FULL_SHARE - SequencerConstraint.DEFAULT_MARGIN;
    return create(target, amount, constants.maxFreezeEpochs(), share);
  }

  public WalletBuilder create(ChainId target, Amount amount, int maxEpochs, int minShare) {
    DelegationLock lock = armed(target, maxEpochs, minShare);
    // The first freeze adds the chain's ID to the output, so its deposit must be there already.
    Outputs.aboveDust(
        constants, Output.of(amount, lock, ChainConstraint.successor(target, Amount.ZERO)));
    return wallet.produce(Output.of(amount, lock, ChainConstraint.ORIGIN));
  }

  public WalletBuilder topUp(IdentifiedOutput tip, Amount more) {
    DelegationLock lock = owned(tip);
    Amount amount = WalletBuilder.sum(Stream.of(tip.amount(), more));
    return change(tip, lock.target(), amount, lock.maxEpochs(), lock.minShare());
  }

  public WalletBuilder retarget(IdentifiedOutput tip, ChainId target) {
    DelegationLock lock = owned(tip);
    return change(tip, target, tip.amount(), lock.maxEpochs(), lock.minShare());
  }

  /** Lets the target freeze a released delegation again. */
  public WalletBuilder rearm(IdentifiedOutput tip) {
    return topUp(tip, Amount.ZERO);
  }

  /** Sets all the terms. A smaller amount sends the difference to the change. */
  public WalletBuilder change(
      IdentifiedOutput tip, ChainId target, Amount amount, int maxEpochs, int minShare) {
    checkThawed(tip);
    DelegationLock lock = armed(target, maxEpochs, minShare);
    return wallet
        .produce(Outputs.successor(tip, amount, Amount.ZERO).with(0, lock))
        .spend(tip, Bytes.EMPTY);
  }

  /** Ends the delegation; its tokens pay the fee, and go to the change. */
  public WalletBuilder reclaim(IdentifiedOutput tip) {
    checkThawed(tip);
    return wallet.spend(tip, ChainConstraint.END);
  }

  /** Puts the request on the tag-along, which must be for the delegation's target. */
  public WalletBuilder requestRelease(IdentifiedOutput tip, ReleaseRequest request) {
    DelegationLock lock = delegation(tip);
    if (!lock.isFrozenAt(wallet.slotAfter(tip))) {
      throw new BuildException(
          Reason.INVALID, "the delegation is not frozen: its owner can reclaim it now");
    }
    if (!request.delegation().equals(tip.id())
        || !request.isSignedBy(lock.owner(), wallet.ledgerId())) {
      throw new BuildException(
          Reason.INVALID, "the request is not the owner's signature for output " + tip.id());
    }
    wallet.carry(request, lock.target());
    return wallet;
  }

  private DelegationLock armed(ChainId target, int maxEpochs, int minShare) {
    if (maxEpochs < 1 || maxEpochs > constants.maxFreezeEpochs()) {
      throw new BuildException(
          Reason.INVALID,
          "a freeze lasts 1 to " + constants.maxFreezeEpochs() + " epochs, not " + maxEpochs);
    }
    return DelegationLock.armed(sender, target, maxEpochs, minShare);
  }

  private void checkThawed(IdentifiedOutput tip) {
    DelegationLock lock = owned(tip);
    if (lock.isFrozenAt(wallet.slotAfter(tip))) {
      throw new BuildException(
          Reason.NOT_SPENDABLE,
          "the delegation is frozen until slot %d: wait, or ask its target to release it"
              .formatted(lock.frozenUntil()));
    }
  }

  private DelegationLock owned(IdentifiedOutput tip) {
    DelegationLock lock = delegation(tip);
    if (!lock.owner().equals(sender)) {
      throw new BuildException(Reason.NOT_SPENDABLE, "the sender does not own this delegation");
    }
    return lock;
  }

  private static DelegationLock delegation(IdentifiedOutput tip) {
    return tip.output()
        .delegation()
        .orElseThrow(
            () ->
                new BuildException(Reason.INVALID, "output " + tip.id() + " is not a delegation"));
  }
}
