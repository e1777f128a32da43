package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.value.Bytes;

/** A condition on an output, checked when the output is produced and again when it is consumed. */
public sealed interface Constraint
    permits Lock,
        ChainConstraint,
        SequencerConstraint,
        Timelock,
        Memo,
        ImmutableData,
        ReleaseRequest {

  Bytes bytecode();

  /** Never throws: whatever is not exactly a standard constraint is an {@link InlineScript}. */
  static Constraint decode(byte[] bytecode) {
    StandardConstraint kind = StandardConstraint.of(InlineCall.codeOf(bytecode));
    try {
      return kind == null ? new InlineScript(Bytes.of(bytecode)) : kind.decode(bytecode);
    } catch (IllegalArgumentException notInItsForm) {
      return new InlineScript(Bytes.of(bytecode));
    }
  }
}
