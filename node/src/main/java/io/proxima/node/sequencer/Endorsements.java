package io.proxima.node.sequencer;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.tangle.ConeDraft;
import io.proxima.node.tangle.Tip;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Chooses which milestones a draft endorses. */
final class Endorsements {
  private Endorsements() {}

  /**
   * Endorses by turns the tip that adds most and one at random. If all sequencers were greedy they
   * would all pick the same few, and coverage would grow by a constant each round, not by a factor.
   */
  static List<TransactionId> choose(
      ConeDraft cone, List<Tip> tips, int most, RandomGenerator random) {
    List<Tip> candidates = new ArrayList<>(tips);
    List<TransactionId> chosen = new ArrayList<>();
    while (chosen.size() < most && !candidates.isEmpty()) {
      boolean greedy = chosen.size() % 3 != 2;
      Tip next = greedy ? takeBest(cone, candidates) : takeAny(cone, candidates, random);
      if (next != null && cone.endorse(next)) {
        chosen.add(next.id());
      }
    }
    return chosen;
  }

  private static @Nullable Tip takeBest(ConeDraft cone, List<Tip> candidates) {
    Tip best = null;
    ConeDraft.Gain bestGain = null;
    for (Iterator<Tip> tips = candidates.iterator(); tips.hasNext(); ) {
      Tip tip = tips.next();
      ConeDraft.Gain gain = cone.gainFrom(tip);
      if (gain.isNone()) {
        tips.remove();
      } else if (bestGain == null || gain.compareTo(bestGain) > 0) {
        best = tip;
        bestGain = gain;
      }
    }
    candidates.remove(best);
    return best;
  }

  private static @Nullable Tip takeAny(
      ConeDraft cone, List<Tip> candidates, RandomGenerator random) {
    Tip tip = candidates.remove(random.nextInt(candidates.size()));
    return cone.gainFrom(tip).isNone() ? null : tip;
  }
}
