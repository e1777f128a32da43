package io.proxima.node.tangle;

import io.proxima.ledger.value.TransactionId;
import java.util.LinkedHashSet;
import java.util.Set;

/** Why a walk into the past could not finish. Neither reason is a verdict. */
final class Needs {
  /** Transactions that the node lacks. */
  final Set<TransactionId> missing = new LinkedHashSet<>();

  /** Those, and the ones that the node is still working on. */
  final Set<TransactionId> awaited = new LinkedHashSet<>();

  void lack(TransactionId id) {
    missing.add(id);
    awaited.add(id);
  }
}
