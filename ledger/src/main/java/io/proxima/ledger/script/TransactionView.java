package io.proxima.ledger.script;

import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A transaction with the outputs that it consumes. Whatever takes a pass over them is worked out
 * once, so that the scripts of a transaction together stay linear in its size.
 */
final class TransactionView {
  final Transaction transaction;
  final byte[] sender;
  final List<OutputView> inputs = new ArrayList<>();
  final List<OutputView> outputs = new ArrayList<>();

  private final Map<ChainId, OutputView> chainInputs = new HashMap<>();
  private final Map<ChainId, OutputView> chainOutputs = new HashMap<>();
  private @Nullable Map<ChainId, OutputView> unchainedInputs;
  private @Nullable Map<Address, Amount> payments;
  private byte @Nullable [] frozenCoverage;

  TransactionView(Transaction transaction, List<Output> consumed) {
    this.transaction = transaction;
    this.sender = transaction.sender().toArray();
    List<OutputId> ids = transaction.inputs();
    for (Output output : consumed) {
      add(new OutputView(inputs.size(), output, ids.get(inputs.size())), inputs, chainInputs);
    }
    for (Output output : transaction.outputs()) {
      add(new OutputView(outputs.size(), output, null), outputs, chainOutputs);
    }
  }

  private static void add(OutputView view, List<OutputView> all, Map<ChainId, OutputView> chains) {
    all.add(view);
    view.chainId.ifPresent(id -> chains.putIfAbsent(id, view));
  }

  @Nullable OutputView chainInput(ChainId id) {
    return chainInputs.get(id);
  }

  @Nullable OutputView chainOutput(ChainId id) {
    return chainOutputs.get(id);
  }

  /** The input that is on no chain, and would give this ID to a chain that started with it. */
  @Nullable OutputView unchainedInput(ChainId id) {
    if (unchainedInputs == null) {
      unchainedInputs = new HashMap<>();
      for (OutputView input : inputs) {
        if (input.chainId.isEmpty()) {
          unchainedInputs.put(ChainId.ofOrigin(input.consumedId()), input);
        }
      }
    }
    return unchainedInputs.get(id);
  }

  Amount paidTo(Address address) {
    if (payments == null) {
      payments = new HashMap<>();
      for (OutputView view : outputs) {
        if (view.output.isPlain()) {
          payments.merge(view.output.address().orElseThrow(), view.output.amount(), Amount::plus);
        }
      }
    }
    return payments.getOrDefault(address, Amount.ZERO);
  }

  byte[] frozenCoverageAfter() {
    if (frozenCoverage == null) {
      OutputView first = inputs.get(0);
      frozenCoverage =
          Delegations.frozenCoverageAfter(
                  new IdentifiedOutput(first.consumedId(), first.output),
                  inputs.stream().map(view -> view.output).toList(),
                  outputs.stream().map(view -> view.output).toList(),
                  transaction.slot())
              .toArray();
    }
    return frozenCoverage;
  }
}
