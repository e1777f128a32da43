package io.proxima.node.tangle;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.fixture.Dag;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Grows a tangle at random: mostly plausible, but with every kind of conflict and mistake. */
final class RandomDag {
  static final int SLOTS = 7;
  private static final int SEQUENCERS = 3;

  final Dag dag = new Dag(Constants.defaults().toBuilder().horizonSlots(2).build(), 30, 20, 10);

  private final Random random;
  private final List<IdentifiedOutput> funds = new ArrayList<>();
  private final List<IdentifiedOutput> tagAlongs = new ArrayList<>();
  private final List<TransactionId> sequenced = new ArrayList<>(List.of(dag.genesis.branchId()));
  private final List<TransactionId> valid = new ArrayList<>(sequenced);

  RandomDag(long seed) {
    random = new Random(seed);
    IntStream.range(0, 4).forEach(i -> funds.add(dag.wallet(i)));
    for (int slot = 0; slot < SLOTS; slot++) {
      for (int sequencer = 0; slot > 0 && sequencer < SEQUENCERS; sequencer++) {
        branch(sequencer, slot);
      }
      for (int tick = 30; tick < 120; tick += 10) {
        if (random.nextInt(3) == 0) {
          pay(Timestamp.of(slot, tick));
        } else {
          milestone(random.nextInt(SEQUENCERS), Timestamp.of(slot, tick));
        }
      }
    }
  }

  private void pay(Timestamp at) {
    Transaction payment = dag.pay(recent(funds, 5), random.nextInt(SEQUENCERS), at);
    funds.add(Dag.tip(payment));
    tagAlongs.add(Dag.tagAlong(payment));
  }

  private void milestone(int sequencer, Timestamp at) {
    List<TransactionId> inSlot = parents().stream().filter(id -> id.slot() == at.slot()).toList();
    if (inSlot.isEmpty()) {
      return;
    }
    TransactionId first = recent(inSlot, 3);
    List<TransactionId> endorsed =
        Stream.of(first, rarely() ? recent(inSlot, 5) : first).distinct().toList();
    IdentifiedOutput predecessor = dag.tipIn(rarely() ? recent(sequenced, 12) : first, sequencer);
    IdentifiedOutput[] collected =
        tagAlongs.stream()
            .filter(
                fee -> fee.output().tagAlong().get().target().equals(Genesis.chainId(sequencer)))
            .filter(fee -> fee.id().timestamp().isBefore(at))
            .filter(fee -> random.nextInt(fee.id().slot() + 1 >= at.slot() ? 2 : 14) == 0)
            .toArray(IdentifiedOutput[]::new);
    add(dag.milestone(predecessor, at, endorsed, collected));
  }

  private void branch(int sequencer, int slot) {
    List<TransactionId> earlier = parents().stream().filter(id -> id.slot() < slot).toList();
    TransactionId over = recent(earlier, 4);
    TransactionId baseline = over.isBranch() ? over : dag.oracle.baseline(over);
    if (rarely()) {
      baseline = recent(earlier.stream().filter(TransactionId::isBranch).toList(), 6);
    }
    add(dag.branch(dag.tipIn(over, sequencer), baseline, slot, random.nextInt(40)));
  }

  private void add(Transaction transaction) {
    sequenced.add(transaction.id());
    if (dag.oracle.isValid(transaction.id())) {
      valid.add(transaction.id());
    }
  }

  private List<TransactionId> parents() {
    return random.nextInt(12) == 0 ? sequenced : valid;
  }

  private boolean rarely() {
    return random.nextInt(4) == 0;
  }

  private <T> T recent(List<T> items, int among) {
    return items.get(items.size() - 1 - random.nextInt(Math.min(among, items.size())));
  }
}
