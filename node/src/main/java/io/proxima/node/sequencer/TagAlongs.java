package io.proxima.node.sequencer;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.Branch;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Collects the tag-along outputs that senders address to the sequencer, oldest first. */
final class TagAlongs implements Duty {
  /** How long a contested payment gives way to its rival with the smaller ID. */
  private static final int YIELD_TICKS = Timestamp.TICKS_PER_SLOT;

  private static final class Offer {
    final IdentifiedOutput output;
    final long seenAt;

    /** Dropped on collection, so that the backlog does not pin every transaction in memory. */
    @Nullable ValidTransaction payment;

    @Nullable TransactionId collectedBy;

    Offer(IdentifiedOutput output, ValidTransaction payment, long seenAt) {
      this.output = output;
      this.payment = payment;
      this.seenAt = seenAt;
    }
  }

  private final View view;
  private final SequencerSettings settings;
  private final Map<OutputId, Offer> backlog = new LinkedHashMap<>();
  private final Deque<Offer> open = new ArrayDeque<>();
  private final List<Offer> inDraft = new ArrayList<>();

  TagAlongs(View view, SequencerSettings settings) {
    this.view = view;
    this.settings = settings;
  }

  /** Takes note of an output of a pending transaction that is addressed to this sequencer. */
  void offer(IdentifiedOutput output, ValidTransaction payment) {
    Offer offer = new Offer(output, payment, view.now().ticks());
    if (backlog.putIfAbsent(output.id(), offer) == null) {
      open.add(offer);
    }
  }

  /** Forgets the offers that have lapsed. */
  void dropLapsed() {
    long oldest = view.now().slot() - view.constants().tagAlongTargetSlots();
    backlog.keySet().removeIf(id -> id.slot() <= oldest);
    open.removeIf(offer -> offer.output.id().slot() <= oldest);
  }

  @Override
  public void startOver(Baseline baseline) {
    Branch finalBranch = view.finalBranch();
    Predicate<TransactionId> isFinal = includedIn(finalBranch);
    Predicate<TransactionId> isIncluded = includedIn(baseline.branch());
    backlog
        .values()
        .removeIf(offer -> offer.collectedBy != null && isFinal.test(offer.collectedBy));
    open.clear();
    inDraft.clear();
    for (Offer offer : backlog.values()) {
      if (offer.collectedBy == null || !isIncluded.test(offer.collectedBy)) {
        open.add(offer);
      }
    }
  }

  @Override
  public boolean contribute(Draft draft) {
    inDraft.clear();
    for (int left = open.size(); left > 0 && draft.builder().hasRoom(); left--) {
      Offer offer = open.remove();
      if (mustWait(offer, draft)) {
        open.add(offer);
      } else if (pays(offer, draft.terms()) && draft.collect(offer.output)) {
        inDraft.add(offer);
      }
    }
    return !inDraft.isEmpty();
  }

  @Override
  public void issued(TransactionId milestone) {
    for (Offer offer : inDraft) {
      offer.collectedBy = milestone;
      offer.payment = null;
    }
    inDraft.clear();
  }

  /** Sequencers that each took a different spend of one output would have to revert. */
  private boolean mustWait(Offer offer, Draft draft) {
    long now = draft.timestamp().ticks();
    return offer.output.id().timestamp().ticks() + view.constants().sequencerPace() > now
        || (offer.payment != null
            && now < offer.seenAt + YIELD_TICKS
            && view.pending().hasEarlierRival(offer.payment.transaction()));
  }

  private boolean pays(Offer offer, SequencerTerms terms) {
    ValidTransaction payment = offer.payment;
    if (payment == null || !offer.output.amount().isLessThan(terms.minimumFee())) {
      return true;
    }
    Amount moved =
        payment.consumed().stream().map(Output::amount).reduce(Amount.ZERO, Amount::plus);
    return payment.transaction().senderKey().equals(settings.controller().publicKey())
        || terms.feelessFrom().filter(moved::isGreaterThan).isPresent();
  }

  private Predicate<TransactionId> includedIn(Branch tip) {
    Map<TransactionId, Boolean> known = new HashMap<>();
    return milestone -> known.computeIfAbsent(milestone, id -> view.isIncluded(id, tip));
  }
}
