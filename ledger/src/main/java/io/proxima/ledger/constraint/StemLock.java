package io.proxima.ledger.constraint;

import io.proxima.ledger.crypto.Vrf;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;

/** What a branch records about itself. Only the next branch can consume it. */
public record StemLock(
    Amount coverageDelta, Amount coverage, Amount supply, Hash predecessorRoot, Bytes vrfOutput)
    implements Lock {

  public StemLock {
    if (vrfOutput.length() != Vrf.OUTPUT_LENGTH) {
      throw new IllegalArgumentException("a VRF output has 64 bytes, not " + vrfOutput.length());
    }
  }

  static StemLock read(Arguments arguments) {
    return new StemLock(
        arguments.amount(),
        arguments.amount(),
        arguments.amount(),
        Hash.of(arguments.bytes()),
        Bytes.wrap(arguments.bytes()));
  }

  /** The message on which a branch in {@code slot} that consumes this stem draws its bonus. */
  public byte[] vrfMessage(long slot) {
    return new ByteWriter().bytes(vrfOutput.toArray()).u32(slot).toArray();
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.STEM_LOCK.encode(
        Values.u64(coverageDelta.units()),
        Values.u64(coverage.units()),
        Values.u64(supply.units()),
        predecessorRoot.toArray(),
        vrfOutput.toArray());
  }
}
