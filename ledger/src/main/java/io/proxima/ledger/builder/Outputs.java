package io.proxima.ledger.builder;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;

/** The common outputs. Any other is {@code Output.of(amount, lock, constraints...)}. */
public final class Outputs {
  private Outputs() {}

  public static Output address(Address address, Amount amount) {
    return Output.of(amount, new AddressLock(address));
  }

  /** An empty memo is left out. */
  public static Output address(Address address, Amount amount, Bytes memo) {
    return memo.isEmpty()
        ? address(address, amount)
        : Output.of(amount, new AddressLock(address), new Memo(memo));
  }

  public static Output tagAlong(ChainId target, Address sender, Amount fee) {
    return Output.of(fee, new TagAlongLock(target, sender));
  }

  /** A payment to whoever controls a chain. */
  public static Output toChain(ChainId chain, Amount amount) {
    return Output.of(amount, new ChainLock(chain));
  }

  public static Output chainOrigin(Address controller, Amount amount) {
    return Output.of(amount, new AddressLock(controller), ChainConstraint.ORIGIN);
  }

  /** The first output of a delegation; {@code minShare} is in thousandths. */
  public static Output delegation(
      Address owner, ChainId target, Amount amount, int maxEpochs, int minShare) {
    return Output.of(
        amount, DelegationLock.armed(owner, target, maxEpochs, minShare), ChainConstraint.ORIGIN);
  }

  /** The next output of a chain, with the tip's constraints. The amount includes the inflation. */
  public static Output successor(IdentifiedOutput tip, Amount amount, Amount inflation) {
    return tip.output()
        .withAmount(amount)
        .with(ChainConstraint.POSITION, ChainConstraint.successor(chainOf(tip), inflation));
  }

  static ChainId chainOf(IdentifiedOutput tip) {
    return tip.chainId()
        .orElseThrow(
            () ->
                new BuildException(
                    BuildException.Reason.INVALID, "output " + tip.id() + " is not on a chain"));
  }

  static Output aboveDust(Constants constants, Output output) {
    Amount deposit = constants.storageDeposit(output);
    if (output.amount().isLessThan(deposit)) {
      throw new BuildException(
          BuildException.Reason.DUST,
          "an output of %s PROX is below its storage deposit of %s PROX"
              .formatted(output.amount().toProx(), deposit.toProx()));
    }
    return output;
  }
}
