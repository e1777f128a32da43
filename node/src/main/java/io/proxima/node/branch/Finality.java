package io.proxima.node.branch;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The newest final branch for every theta at once: a staircase in which each step is a newer branch
 * that is final at a lower theta. It only ever rises, so finality does not lapse in a halt.
 */
public final class Finality {
  private record Step(TransactionId branch, int theta) {}

  private final List<Step> steps;

  private Finality(List<Step> steps) {
    this.steps = steps;
  }

  /** A node trusts the branch that it starts from at any theta. */
  public static Finality startingAt(TransactionId first) {
    return new Finality(List.of(new Step(first, Theta.WHOLE)));
  }

  public TransactionId at(Theta theta) {
    int newest = steps.size() - 1;
    while (steps.get(newest).theta() < theta.steps()) {
      newest--;
    }
    return steps.get(newest).branch();
  }

  /** The coverage that a branch's lineage has gathered since one of its ancestors. */
  public static Amount beta(Branch tip, Branch ancestor) {
    return tip.coverage().minus(ancestor.coverage().shiftRight(tip.slot() - ancestor.slot()));
  }

  /**
   * Adds what a new branch of the lineage makes final.
   *
   * @param undisputedSlot the newest slot whose branch every heavy rival of the tip also contains
   */
  public Finality advance(Branch tip, long undisputedSlot, Ancestry ancestry) {
    int strongest = Theta.stepsReached(tip.coverage(), tip.supply());
    if (strongest < Theta.LOWEST) {
      return this;
    }
    long alreadyFinal = at(new Theta(Math.min(strongest, Theta.WHOLE))).slot();
    List<Step> found = new ArrayList<>(steps);
    int reached = 0;
    for (Branch branch = tip; branch.slot() > alreadyFinal && reached < strongest; ) {
      Branch before = ancestry.predecessor(branch).orElseThrow();
      if (branch.slot() <= undisputedSlot) {
        reached = Theta.stepsReached(beta(tip, before), tip.supply());
        found.add(new Step(branch.id(), reached));
      }
      branch = before;
    }
    return staircase(found);
  }

  /** Drops what lies beyond a fork; its ancestors stay as final as it was. */
  public Finality revertTo(Branch fork) {
    return staircase(
        steps.stream()
            .map(s -> s.branch().slot() > fork.slot() ? new Step(fork.id(), s.theta()) : s)
            .toList());
  }

  byte[] toArray() {
    ByteWriter out = new ByteWriter();
    steps.forEach(step -> out.bytes(step.branch().toArray()).u16(step.theta()));
    return out.toArray();
  }

  static Finality read(ByteReader in) {
    List<Step> steps = new ArrayList<>();
    while (in.remaining() > 0) {
      steps.add(new Step(TransactionId.of(in.bytes(TransactionId.LENGTH)), in.u16()));
    }
    return new Finality(steps);
  }

  private static Finality staircase(List<Step> candidates) {
    List<Step> newestFirst = new ArrayList<>(candidates);
    newestFirst.sort(Comparator.comparing(Step::branch).thenComparing(Step::theta).reversed());
    Deque<Step> kept = new ArrayDeque<>();
    for (Step step : newestFirst) {
      if (step.theta() >= (kept.isEmpty() ? Theta.LOWEST : kept.getFirst().theta() + 1)) {
        kept.addFirst(step);
      }
    }
    return new Finality(List.copyOf(kept));
  }
}
