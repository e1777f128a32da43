package io.proxima.ledger.constraint;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.nio.charset.StandardCharsets;

/**
 * Makes a chain output a milestone. It is always the third constraint.
 *
 * @param minimumFee the smallest tag-along fee that the sequencer says it will collect
 * @param margin the part of delegators' inflation that it keeps, in thousandths
 * @param vrfKeySlot when the VRF key was set; 0 only for a key from the genesis
 */
public record SequencerConstraint(
    String name,
    Amount minimumFee,
    int margin,
    PublicKey vrfKey,
    long vrfKeySlot,
    FrozenCoverage frozenCoverage)
    implements Constraint {

  public static final int POSITION = 2;
  public static final int MAX_NAME_LENGTH = 32;
  public static final int DEFAULT_MARGIN = 100;

  public SequencerConstraint {
    // Printable ASCII has one encoding, and is safe to show in a log or a terminal.
    if (name.length() > MAX_NAME_LENGTH || !name.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw new IllegalArgumentException(
          "a sequencer's name has at most " + MAX_NAME_LENGTH + " printable ASCII characters");
    }
    Arguments.checkRange("the margin in thousandths", margin, 0, DelegationLock.FULL_SHARE);
    Arguments.checkSlot("the slot of the VRF key", vrfKeySlot);
  }

  static SequencerConstraint read(Arguments arguments) {
    return new SequencerConstraint(
        new String(arguments.bytes(), StandardCharsets.US_ASCII),
        arguments.amount(),
        arguments.u16(),
        PublicKey.of(arguments.bytes()),
        arguments.u32(),
        FrozenCoverage.parse(arguments.bytes()));
  }

  public SequencerConstraint withFrozenCoverage(FrozenCoverage coverage) {
    return new SequencerConstraint(name, minimumFee, margin, vrfKey, vrfKeySlot, coverage);
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.SEQUENCER.encode(
        name.getBytes(StandardCharsets.US_ASCII),
        Values.u64(minimumFee.units()),
        Values.u16(margin),
        vrfKey.toArray(),
        Values.u32(vrfKeySlot),
        frozenCoverage.toArray());
  }
}
