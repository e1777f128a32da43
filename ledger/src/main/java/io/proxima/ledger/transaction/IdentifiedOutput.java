package io.proxima.ledger.transaction;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.Optional;

/** An output together with the ID that it has on the ledger. */
public record IdentifiedOutput(OutputId id, Output output) {
  public Amount amount() {
    return output.amount();
  }

  public Optional<ChainId> chainId() {
    return output.chainId(id);
  }
}
