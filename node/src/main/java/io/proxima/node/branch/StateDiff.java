package io.proxima.node.branch;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a set of transactions changes in the state that they extend. */
final class StateDiff {
  final List<IdentifiedOutput> created = new ArrayList<>();
  final List<Change> outputs = new ArrayList<>();
  final List<Change> added = new ArrayList<>();
  private final Map<ChainId, Change> tips = new HashMap<>();

  StateDiff(List<ValidTransaction> transactions) {
    Map<TransactionId, BitSet> spentWithin = new HashMap<>(2 * transactions.size());
    for (ValidTransaction valid : transactions) {
      spentWithin.put(valid.id(), new BitSet(0));
      added.add(Change.put(valid.id().toArray(), Schema.NO_VALUE));
    }
    for (ValidTransaction valid : transactions) {
      List<OutputId> inputs = valid.transaction().inputs();
      for (int i = 0; i < inputs.size(); i++) {
        OutputId input = inputs.get(i);
        BitSet spent = spentWithin.get(input.transactionId());
        if (spent == null) {
          remove(input, valid.consumed().get(i));
        } else {
          spent.set(input.index());
        }
      }
    }
    for (ValidTransaction valid : transactions) {
      List<Output> produced = valid.transaction().outputs();
      BitSet spent = requireNonNull(spentWithin.get(valid.id()));
      for (int i = spent.nextClearBit(0); i < produced.size(); i = spent.nextClearBit(i + 1)) {
        create(new IdentifiedOutput(valid.id().output(i), produced.get(i)));
      }
    }
  }

  /** The state that holds just these outputs, as a change to an empty one. */
  static StateDiff creating(List<IdentifiedOutput> outputs) {
    StateDiff diff = new StateDiff(List.of());
    outputs.forEach(diff::create);
    return diff;
  }

  List<Change> chains() {
    return List.copyOf(tips.values());
  }

  private void remove(OutputId id, Output output) {
    outputs.add(Change.remove(id.toArray()));
    output.chainId(id).ifPresent(chain -> tips.put(chain, Change.remove(chain.toArray())));
  }

  private void create(IdentifiedOutput output) {
    byte[] id = output.id().toArray();
    created.add(output);
    outputs.add(Change.put(id, output.output().toArray()));
    output.chainId().ifPresent(chain -> tips.put(chain, Change.put(chain.toArray(), id)));
  }
}
