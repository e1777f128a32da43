package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.Optional;

/**
 * Makes an output the tip of a chain. It is always the second constraint.
 *
 * @param id empty in a chain's first output, from whose ID the chain's is derived
 * @param inflation the new tokens that the transition to this output creates
 */
public record ChainConstraint(Optional<ChainId> id, Amount inflation) implements Constraint {
  public static final int POSITION = 1;
  public static final ChainConstraint ORIGIN = new ChainConstraint(Optional.empty(), Amount.ZERO);

  /** Unlock data that ends a chain, for locks that need none of their own. */
  public static final Bytes END = Bytes.fromHex("ff");

  public static ChainConstraint successor(ChainId id, Amount inflation) {
    return new ChainConstraint(Optional.of(id), inflation);
  }

  static ChainConstraint read(Arguments arguments) {
    byte[] id = arguments.bytes();
    return new ChainConstraint(
        id.length == 0 ? Optional.empty() : Optional.of(ChainId.of(id)), arguments.amount());
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.CHAIN.encode(
        id.map(ChainId::toArray).orElseGet(Values::empty), Values.u64(inflation.units()));
  }
}
