package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.delegation.Delegations;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import java.util.Collection;

/**
 * Chooses how long to freeze. A thawed delegation counts for nothing during its safe window, so the
 * ends are spread evenly over the epochs; within that, the longest freeze saves the most work.
 */
final class Stagger {
  private final Constants constants;
  private final long[] endingIn;
  private final long delegated;

  /**
   * Starts from what a draft's predecessor has frozen.
   *
   * @param waiting the outputs that are about to be frozen too
   */
  Stagger(Constants constants, Draft draft, Collection<IdentifiedOutput> waiting) {
    this.constants = constants;
    FrozenCoverage frozen = draft.predecessor().output().frozenCoverage();
    long slot = draft.timestamp().slot();
    endingIn = new long[constants.maxFreezeEpochs() + 1];
    for (int epochs = 1; epochs < endingIn.length; epochs++) {
      long end = Delegations.epochEnd(constants, draft.sequencerId(), slot, epochs);
      endingIn[epochs] = frozen.at(end - 1).minus(frozen.at(end)).units();
    }
    delegated = frozen.at(slot).units() + waiting.stream().mapToLong(o -> o.amount().units()).sum();
  }

  int epochsFor(IdentifiedOutput output) {
    int longest =
        Math.min(
            constants.maxFreezeEpochs(),
            output.output().delegation().map(DelegationLock::maxEpochs).orElse(Integer.MAX_VALUE));
    // The margin keeps a cohort together when it comes up for renewal, grown by its earnings.
    long fairShare = delegated / longest + delegated / longest / 32;
    int lightest = longest;
    for (int epochs = longest; epochs >= 1; epochs--) {
      if (endingIn[epochs] < fairShare) {
        return epochs;
      }
      lightest = endingIn[epochs] < endingIn[lightest] ? epochs : lightest;
    }
    return lightest;
  }

  void frozen(IdentifiedOutput output, int epochs) {
    endingIn[epochs] += output.amount().units();
  }
}
