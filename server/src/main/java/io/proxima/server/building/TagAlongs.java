package io.proxima.server.building;

import io.proxima.explorer.Explorer;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.server.operation.SequencerOperations;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Chooses the sequencer that a transaction pays, the fee, and when that can be taken. */
public final class TagAlongs {
  private final Explorer explorer;
  private volatile @Nullable Offers offers;

  /** The live sequencers of one branch with the lowest minimum fee. */
  private record Offers(TransactionId branchId, List<Sequencer> cheapest) {}

  public TagAlongs(Explorer explorer) {
    this.explorer = explorer;
  }

  /** From then on, its sequencer cannot take the fee of a transaction with this timestamp. */
  public static Timestamp endOfWindow(Ledger ledger, Timestamp timestamp) {
    long slot = timestamp.slot() + ledger.constants().tagAlongTargetSlots();
    return Timestamp.of(Math.min(slot, Timestamp.MAX_SLOT), 0);
  }

  /** The timestamp that a request asks for in a field, or else the present. */
  public static Timestamp validFrom(Services services, String field, @Nullable String text) {
    Timestamp now = services.node().now();
    Timestamp asked = text == null ? now : services.notation().parseTime(field, text);
    if (!endOfWindow(services.ledger(), asked).isAfter(now)) {
      throw ApiException.invalidParameter(
          field, "is so long ago that no sequencer could take the fee");
    }
    return asked;
  }

  /** A fee below the minimum is the caller's own risk only where it names the sequencer. */
  TagAlong choose(@Nullable String sequencerId, @Nullable String feeText) {
    Sequencer target =
        sequencerId == null
            ? anyCheapest()
            : SequencerOperations.latest(explorer, "tagAlongSequencerId", sequencerId);
    Amount minimum = target.terms().minimumFee();
    Amount fee = feeText == null ? minimum : Notation.amount(feeText);
    if (sequencerId == null && fee.isLessThan(minimum)) {
      throw new ApiException(ErrorCode.CANNOT_BUILD, "no live sequencer takes less than " + minimum)
          .within("fee");
    }
    return new TagAlong(target.id(), fee);
  }

  public Sequencer anyCheapest() {
    Branch latest = explorer.branches().resolve(At.LATEST);
    Offers known = offers;
    if (known == null || !known.branchId().equals(latest.id())) {
      known = new Offers(latest.id(), cheapestLive());
      offers = known;
    }
    return known.cheapest().get(ThreadLocalRandom.current().nextInt(known.cheapest().size()));
  }

  private List<Sequencer> cheapestLive() {
    Answer<List<Sequencer>> all = SequencerOperations.all(explorer);
    TreeMap<Amount, List<Sequencer>> byFee = new TreeMap<>();
    for (Sequencer sequencer : all.value()) {
      if (SequencerOperations.isLive(sequencer, all.branch())) {
        byFee
            .computeIfAbsent(sequencer.terms().minimumFee(), fee -> new ArrayList<>())
            .add(sequencer);
      }
    }
    if (byFee.isEmpty()) {
      throw new ApiException(ErrorCode.NOT_READY, "no sequencer is live");
    }
    return byFee.firstEntry().getValue();
  }
}
