package io.proxima.ledger.script;

import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A consumed or produced output, decoded once for all the scripts that look at it. */
final class OutputView {
  private static final int KINDS = StandardConstraint.values().length;

  /** How scripts name it: the input's index, or the output's with the top bit set. */
  final byte[] reference;

  final int index;
  final Output output;

  /** Null for a produced output, whose ID depends on the signature. */
  final @Nullable OutputId id;

  final byte[][] constraints;

  /** Empty if it is on no chain, or starts one here. */
  final Optional<ChainId> chainId;

  private byte @Nullable [][][] argumentsByKind;

  OutputView(int index, Output output, @Nullable OutputId id) {
    this.reference = Values.u16(id == null ? ScriptContext.PRODUCED | index : index);
    this.index = index;
    this.output = output;
    this.id = id;
    this.constraints = output.constraints().stream().map(Bytes::toArray).toArray(byte[][]::new);
    this.chainId = id == null ? output.chain().flatMap(ChainConstraint::id) : output.chainId(id);
  }

  /** Null unless the output has this constraint. */
  byte @Nullable [][] arguments(StandardConstraint kind) {
    if (argumentsByKind == null) {
      argumentsByKind = new byte[KINDS][][];
      for (byte[] bytecode : constraints) {
        StandardConstraint found = StandardConstraint.of(InlineCall.codeOf(bytecode));
        if (found != null) {
          argumentsByKind[found.ordinal()] = InlineCall.arguments(bytecode, found.code());
        }
      }
    }
    return argumentsByKind[kind.ordinal()];
  }

  OutputId consumedId() {
    if (id == null) {
      throw new ScriptException("this needs an input, and " + this + " is being produced");
    }
    return id;
  }

  @Override
  public String toString() {
    return (id == null ? "output " : "input ") + index;
  }
}
