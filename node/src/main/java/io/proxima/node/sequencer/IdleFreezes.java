package io.proxima.node.sequencer;

import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.delegation.Freeze;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In the sequencer's turn, freezes outputs that have lain idle, walking the state oldest first. */
final class IdleFreezes implements Duty {
  private static final int READ_PER_TURN = 4096;

  private final Constants constants;
  private final Deque<IdentifiedOutput> open = new ArrayDeque<>();
  private @Nullable OutputId cursor;
  private boolean turnKnown;

  IdleFreezes(Constants constants) {
    this.constants = constants;
  }

  @Override
  public void startOver(Baseline baseline) {
    open.clear();
    turnKnown = false;
  }

  @Override
  public boolean contribute(Draft draft) {
    if (!turnKnown && draft.terms().freezesIdle() && draft.hasTurn()) {
      readOn(draft.baseline());
    }
    turnKnown = true;
    if (open.isEmpty()) {
      return false;
    }
    Stagger stagger = new Stagger(constants, draft, open);
    boolean frozen = false;
    while (!open.isEmpty() && draft.builder().hasRoom()) {
      IdentifiedOutput output = open.remove();
      int epochs = stagger.epochsFor(output);
      if (draft.builder().freezeOf(output, epochs).filter(IdleFreezes::pays).isPresent()
          && draft.freeze(output, epochs)) {
        stagger.frozen(output, epochs);
        frozen = true;
      }
    }
    return frozen;
  }

  private void readOn(Baseline baseline) {
    long slot = baseline.branch().slot();
    List<IdentifiedOutput> page = baseline.state().outputs(cursor, READ_PER_TURN);
    cursor = page.size() < READ_PER_TURN ? null : page.get(page.size() - 1).id();
    if (cursor != null && cursor.slot() + constants.idleSlots() > slot) {
      cursor = null;
    }
    for (IdentifiedOutput output : page) {
      if (Delegations.idleFrom(constants, output).orElse(Long.MAX_VALUE) <= slot) {
        open.add(output);
      }
    }
  }

  /** An amount too small to earn anything is left in peace. */
  private static boolean pays(Freeze freeze) {
    return freeze.takeover() && freeze.income().isGreaterThan(freeze.advance());
  }
}
