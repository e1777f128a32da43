package io.proxima.ledger.builder;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Vrf;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;

/** Builds a sequencer's branch for one slot. The bonus is known first: the supply depends on it. */
public final class BranchBuilder {
  private final Ledger ledger;
  private final PrivateKey controller;
  private final IdentifiedOutput predecessor;
  private final IdentifiedOutput stem;
  private final long slot;
  private final Bytes proof;
  private final Bytes vrfOutput;

  /** For a sequencer whose controller's key is also its VRF key. */
  public BranchBuilder(
      Ledger ledger,
      PrivateKey controller,
      IdentifiedOutput predecessor,
      IdentifiedOutput stem,
      long slot) {
    this(ledger, controller, controller, predecessor, stem, slot);
  }

  public BranchBuilder(
      Ledger ledger,
      PrivateKey controller,
      PrivateKey vrfKey,
      IdentifiedOutput predecessor,
      IdentifiedOutput stem,
      long slot) {
    if (predecessor.output().sequencer().isEmpty() || stem.output().stem().isEmpty()) {
      throw new BuildException(
          BuildException.Reason.INVALID, "a branch consumes a sequencer output and a stem");
    }
    this.ledger = ledger;
    this.controller = controller;
    this.predecessor = predecessor;
    this.stem = stem;
    this.slot = slot;
    this.proof = Vrf.prove(vrfKey, stem.output().stem().orElseThrow().vrfMessage(slot));
    this.vrfOutput = Vrf.output(proof);
  }

  /** Whether the output's VRF key is from the genesis or old enough. */
  public static boolean mayBranch(Constants constants, Output sequencerOutput, long slot) {
    return sequencerOutput
        .sequencer()
        .map(SequencerConstraint::vrfKeySlot)
        .filter(set -> set == 0 || slot - set >= 2L * constants.horizonSlots())
        .isPresent();
  }

  public Amount bonus() {
    return Inflation.bonus(ledger.constants(), vrfOutput);
  }

  public Transaction build(
      Amount coverageDelta, Amount coverage, Amount supply, Hash predecessorRoot) {
    SequencerConstraint sequencer = predecessor.output().sequencer().orElseThrow();
    Output successor =
        Outputs.successor(predecessor, predecessor.amount().plus(bonus()), bonus())
            .with(
                SequencerConstraint.POSITION,
                sequencer.withFrozenCoverage(sequencer.frozenCoverage().from(slot)));
    StemLock lock = new StemLock(coverageDelta, coverage, supply, predecessorRoot, vrfOutput);
    return new TransactionBuilder(ledger, controller.publicKey())
        .sequencer()
        .at(Timestamp.of(slot, 0))
        .consume(predecessor)
        .consume(stem, proof)
        .produce(successor)
        .produce(Output.of(Amount.ZERO, lock))
        .build()
        .sign(ledger, controller);
  }
}
