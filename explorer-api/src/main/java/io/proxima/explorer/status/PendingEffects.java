package io.proxima.explorer.status;

import io.proxima.explorer.view.View;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a sender's pending transactions would do to a state. Of two that spend the same output only
 * one can be included, so nothing that comes of either is counted on.
 */
final class PendingEffects {
  private final Map<OutputId, Integer> spenders = new HashMap<>();
  private final List<IdentifiedOutput> unspent = new ArrayList<>();

  /** The transactions come parents first, and none is in the view. */
  PendingEffects(View view, List<ValidTransaction> transactions) {
    for (ValidTransaction valid : transactions) {
      valid.transaction().inputs().forEach(input -> spenders.merge(input, 1, Integer::sum));
    }
    Set<TransactionId> doubtful = new HashSet<>();
    for (ValidTransaction valid : transactions) {
      if (valid.transaction().inputs().stream().anyMatch(in -> isDoubtful(view, in, doubtful))) {
        doubtful.add(valid.id());
      } else {
        unspent.addAll(valid.transaction().identifiedOutputs());
      }
    }
    unspent.removeIf(output -> spenders.containsKey(output.id()));
  }

  Set<OutputId> spent() {
    return spenders.keySet();
  }

  List<IdentifiedOutput> unspent() {
    return unspent;
  }

  Optional<IdentifiedOutput> tipOf(View view, ChainId chain) {
    return unspent.stream()
        .filter(output -> output.chainId().equals(Optional.of(chain)))
        .findFirst()
        .or(() -> view.tipOf(chain).filter(tip -> !spenders.containsKey(tip.id())));
  }

  private boolean isDoubtful(View view, OutputId input, Set<TransactionId> doubtful) {
    return spenders.getOrDefault(input, 0) > 1
        || doubtful.contains(input.transactionId())
        || view.spendOf(input).isPresent();
  }
}
