package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.delegation.Freeze;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.Deque;

/** Freezes the delegations to the sequencer whenever they are open to it and it pays. */
final class Freezes implements Duty {
  private final Constants constants;
  private final ChainId sequencerId;
  private final Watchlist delegations = new Watchlist(Integer.MAX_VALUE);
  private Deque<IdentifiedOutput> open = new ArrayDeque<>();

  Freezes(Constants constants, ChainId sequencerId) {
    this.constants = constants;
    this.sequencerId = sequencerId;
  }

  void watch(IdentifiedOutput output) {
    DelegationLock lock = output.output().delegation().orElse(null);
    if (lock != null
        && lock.target().equals(sequencerId)
        && lock.state() != DelegationLock.State.RELEASED) {
      boolean frozen = lock.state() == DelegationLock.State.FROZEN;
      delegations.add(output, frozen ? lock.frozenUntil() + constants.safeWindowSlots() : 0);
    }
  }

  @Override
  public void startOver(Baseline baseline) {
    open = delegations.due(baseline);
  }

  @Override
  public boolean contribute(Draft draft) {
    if (open.isEmpty()) {
      return false;
    }
    Stagger stagger = new Stagger(constants, draft, open);
    boolean frozen = false;
    while (!open.isEmpty() && draft.builder().hasRoom()) {
      IdentifiedOutput output = open.remove();
      int epochs = stagger.epochsFor(output);
      if (draft.builder().freezeOf(output, epochs).filter(f -> pays(f, draft)).isEmpty()) {
        delegations.postpone(output, draft.timestamp().slot() + constants.safeWindowSlots());
      } else if (draft.freeze(output, epochs)) {
        stagger.frozen(output, epochs);
        frozen = true;
      }
    }
    return frozen;
  }

  private static boolean pays(Freeze freeze, Draft draft) {
    boolean agreed =
        freeze.lock().compulsory()
            ? draft.terms().freezesIdle()
            : freeze.isWithin(draft.terms().marginPerMille());
    return agreed && !freeze.income().isLessThan(freeze.advance());
  }
}
