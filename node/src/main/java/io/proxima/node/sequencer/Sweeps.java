package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.Deque;

/** Collects payments to the sequencer's chain and, in its turn, tag-alongs that have lapsed. */
final class Sweeps implements Duty {
  private static final int MOST_WATCHED = 250_000;

  private final Constants constants;
  private final ChainLock ownChain;
  private final Watchlist payments = new Watchlist(MOST_WATCHED);
  private final Watchlist lapsing = new Watchlist(MOST_WATCHED);
  private Deque<IdentifiedOutput> open = new ArrayDeque<>();
  private boolean turnKnown;

  Sweeps(Constants constants, ChainId sequencerId) {
    this.constants = constants;
    this.ownChain = new ChainLock(sequencerId);
  }

  void watch(IdentifiedOutput output) {
    Lock lock = output.output().lock();
    if (lock instanceof TagAlongLock) {
      int reserved = constants.tagAlongTargetSlots() + constants.tagAlongSenderSlots();
      lapsing.add(output, output.id().slot() + reserved);
    } else if (lock.equals(ownChain) && output.output().hasAtMostMemo()) {
      payments.add(output, 0);
    }
  }

  @Override
  public void startOver(Baseline baseline) {
    open = payments.due(baseline);
    turnKnown = false;
  }

  @Override
  public boolean contribute(Draft draft) {
    if (!turnKnown) {
      turnKnown = true;
      Deque<IdentifiedOutput> lapsed = lapsing.due(draft.baseline());
      if (!lapsed.isEmpty() && draft.hasTurn()) {
        open.addAll(lapsed);
      }
    }
    boolean collected = false;
    while (!open.isEmpty() && draft.builder().hasRoom()) {
      collected |= draft.collect(open.remove());
    }
    return collected;
  }
}
