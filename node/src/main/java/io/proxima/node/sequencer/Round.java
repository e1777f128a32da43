package io.proxima.node.sequencer;

import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.Branch;
import io.proxima.node.tangle.Baseline;
import io.proxima.node.tangle.ConeDraft;
import io.proxima.node.tangle.Tip;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A sequencer's milestones of one slot, all on one baseline. */
final class Round {
  /** Work stops here, so that everyone can still merge it and the bonus decides among equals. */
  private static final int LAST_WORK_TICK = 100;

  /** From here on any gain is worth a milestone; before, small ones wait to be merged together. */
  private static final int CLOSING_TICK = 92;

  private static final int SMALL_GAIN_SHIFT = 8;

  /**
   * Work waits this long for the cone to cover the others, so that a conflict costs no coverage.
   */
  private static final int GATHERING_TICKS = 24;

  private static final int PAUSE_TICKS = 4;

  final Branch branch;

  private final View view;
  private final SequencerSettings settings;
  private final List<Duty> duties;
  private final IdentifiedOutput rootedTip;
  private final long openedAt;
  private final Deque<TransactionId> newestFirst = new ArrayDeque<>();
  private long nextAt;

  Round(
      View view,
      SequencerSettings settings,
      List<Duty> duties,
      Branch branch,
      IdentifiedOutput rootedTip) {
    this.view = view;
    this.settings = settings;
    this.duties = duties;
    this.branch = branch;
    this.rootedTip = rootedTip;
    this.openedAt = view.now().ticks();
    startOver();
  }

  void startOver() {
    Baseline baseline = view.tangle().baseline(branch);
    duties.forEach(duty -> duty.startOver(baseline));
  }

  /** The own milestone with the most coverage. */
  Optional<Tip> best() {
    return own(view.tangle().baseline(branch)).stream().max(Tip.BY_COVERAGE);
  }

  /** The next milestone, if it is time for one and there is something to gain. */
  Optional<Transaction> next(Timestamp now, SequencerTerms terms) {
    int pace = view.constants().sequencerPace();
    if (now.ticks() < nextAt || now.tick() < pace || now.tick() + pace > Timestamp.TICKS_PER_SLOT) {
      return Optional.empty();
    }
    nextAt = now.ticks() + 2;
    Baseline baseline = view.tangle().baseline(branch);
    List<Tip> others =
        baseline.tips().stream()
            .filter(tip -> !tip.sequencerId().equals(settings.chainId()))
            .filter(tip -> tip.id().timestamp().ticks() + pace <= now.ticks())
            .toList();
    List<Tip> own = own(baseline);
    Optional<Tip> extended = toExtend(baseline, own, others);
    boolean afresh = extended.isEmpty() || !extended.get().id().equals(newestFirst.peek());
    if (afresh && !newestFirst.isEmpty()) {
      startOver();
    }

    Draft draft = start(baseline, extended, now, terms);
    boolean gains = endorse(draft, others);
    boolean works = isTimeForWork(draft) && contribute(draft);
    if (!afresh && !gains && !works) {
      return Optional.empty();
    }
    Transaction milestone = draft.builder().build().sign(view.ledger(), settings.controller());
    duties.forEach(duty -> duty.issued(milestone.id()));
    newestFirst.push(milestone.id());
    int pause =
        draft.builder().hasRoom() ? PAUSE_TICKS + view.environment().random().nextInt(3) : 1;
    nextAt = now.ticks() + Math.max(pace, pause);
    return Optional.of(milestone);
  }

  private List<Tip> own(Baseline baseline) {
    return newestFirst.stream().flatMap(id -> baseline.milestone(id).stream()).toList();
  }

  /**
   * The newest own milestone, unless it conflicts with a heavier one of another sequencer: then the
   * chain reverts as little as it must, at most to its output in the baseline's state (empty).
   */
  private Optional<Tip> toExtend(Baseline baseline, List<Tip> own, List<Tip> others) {
    Optional<Tip> newest = own.stream().findFirst();
    Tip heaviest = others.stream().max(Tip.BY_COVERAGE).orElse(null);
    if (heaviest == null || newest.isEmpty() || Tip.BY_COVERAGE.compare(heaviest, own.get(0)) < 0) {
      return newest;
    }
    for (Tip earlier : own) {
      if (cone(baseline, Optional.of(earlier)).endorse(heaviest)) {
        return Optional.of(earlier);
      }
    }
    return cone(baseline, Optional.empty()).endorse(heaviest) ? Optional.empty() : newest;
  }

  private ConeDraft cone(Baseline baseline, Optional<Tip> extended) {
    ConeDraft cone = view.tangle().draft(baseline, extended);
    cone.consume(extended.map(Tip::output).orElse(rootedTip).id());
    return cone;
  }

  private Draft start(
      Baseline baseline, Optional<Tip> extended, Timestamp now, SequencerTerms terms) {
    IdentifiedOutput predecessor = extended.map(Tip::output).orElse(rootedTip);
    MilestoneBuilder builder =
        new MilestoneBuilder(view.ledger(), settings.controller().publicKey(), predecessor, now)
            .name(settings.name())
            .minimumFee(terms.minimumFee())
            .margin(terms.marginPerMille());
    return new Draft(
        settings.chainId(), baseline, predecessor, now, terms, builder, cone(baseline, extended));
  }

  /** Returns whether the endorsements alone are worth a milestone. */
  private boolean endorse(Draft draft, List<Tip> others) {
    Amount before = draft.cone().coverageDelta();
    int most = view.constants().maxEndorsements();
    List<TransactionId> chosen =
        Endorsements.choose(draft.cone(), others, most, view.environment().random());
    chosen.forEach(draft.builder()::endorse);
    TransactionId extended = draft.predecessor().id().transactionId();
    if (chosen.isEmpty() && !(extended.isSequencer() && extended.slot() == branch.slot())) {
      draft.builder().endorse(branch.id());
    }
    Amount gain = draft.cone().coverageDelta().minus(before);
    return !chosen.isEmpty()
        && (draft.timestamp().tick() >= CLOSING_TICK
            || gain.isGreaterThan(before.shiftRight(SMALL_GAIN_SHIFT)));
  }

  private boolean isTimeForWork(Draft draft) {
    Amount usual = branch.coverageDelta().minus(branch.coverageDelta().shiftRight(2));
    return draft.timestamp().tick() <= LAST_WORK_TICK
        && !newestFirst.isEmpty()
        && (draft.timestamp().ticks() >= openedAt + GATHERING_TICKS
            || !draft.cone().coverageDelta().isLessThan(usual));
  }

  private boolean contribute(Draft draft) {
    boolean any = false;
    for (Duty duty : duties) {
      any |= duty.contribute(draft);
    }
    return any;
  }
}
