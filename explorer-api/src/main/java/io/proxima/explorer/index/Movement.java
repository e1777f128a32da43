package io.proxima.explorer.index;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.List;

/** The outputs that a transaction takes from the state and adds to it. */
public record Movement(
    TransactionId id, List<IdentifiedOutput> consumed, List<IdentifiedOutput> produced) {

  public static Movement of(ValidTransaction valid) {
    List<OutputId> inputs = valid.transaction().inputs();
    List<Output> contents = valid.consumed();
    List<IdentifiedOutput> consumed = new ArrayList<>(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      consumed.add(new IdentifiedOutput(inputs.get(i), contents.get(i)));
    }
    return new Movement(
        valid.id(), consumed, new ArrayList<>(valid.transaction().identifiedOutputs()));
  }
}
