package io.proxima.ledger.delegation;

import io.proxima.ledger.Draft;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A delegation lock whose fields a test can change one by one. */
final class Terms {
  Address owner;
  ChainId target;
  int maxEpochs;
  int minShare;
  DelegationLock.State state;
  boolean compulsory;
  long frozenUntil;
  Amount advance;

  private Terms(DelegationLock lock) {
    owner = lock.owner();
    target = lock.target();
    maxEpochs = lock.maxEpochs();
    minShare = lock.minShare();
    state = lock.state();
    compulsory = lock.compulsory();
    frozenUntil = lock.frozenUntil();
    advance = lock.advance();
  }

  static UnaryOperator<Output> changed(Consumer<Terms> change) {
    return output -> {
      Terms terms = new Terms(output.delegation().orElseThrow());
      change.accept(terms);
      return output.with(0, terms.lock());
    };
  }

  /** A milestone with its delegation changed, and its books put right again. */
  static Draft tampered(Draft milestone, UnaryOperator<Output> change) {
    return milestone.change(1, change).balanceInto(0).recountFrozen();
  }

  static DelegationLock of(IdentifiedOutput output) {
    return output.output().delegation().orElseThrow();
  }

  private DelegationLock lock() {
    return new DelegationLock(
        owner, target, maxEpochs, minShare, state, compulsory, frozenUntil, advance);
  }
}
