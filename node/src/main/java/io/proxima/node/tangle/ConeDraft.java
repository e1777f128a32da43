package io.proxima.node.tangle;

import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** The past cone of a milestone that a sequencer is putting together. */
public final class ConeDraft {
  /** What endorsing a milestone would add. */
  public record Gain(Amount coverage, int payload) implements Comparable<Gain> {
    public boolean isNone() {
      return coverage.isZero() && payload == 0;
    }

    @Override
    public int compareTo(Gain other) {
      int order = coverage.compareTo(other.coverage);
      return order != 0 ? order : Integer.compare(payload, other.payload);
    }
  }

  private final Baseline baseline;
  private final Supplier<Enrolment> walks;
  private final Cone cone;
  private final Set<OutputId> inputs = new HashSet<>();

  ConeDraft(Baseline baseline, Cone cone, Supplier<Enrolment> walks) {
    this.baseline = baseline;
    this.cone = cone;
    this.walks = walks;
  }

  /** The coverage delta of the parents so far. */
  public Amount coverageDelta() {
    return cone.delta();
  }

  public boolean holds(TransactionId id) {
    Member member = baseline.membersById.get(id);
    return member != null && cone.holds(member);
  }

  public Gain gainFrom(Tip tip) {
    long[] sums = new long[2];
    if (!cone.holds(tip.member)) {
      cone.forEachLacking(
          tip.cone,
          member -> {
            sums[0] += member.weight;
            sums[1] += member.isPayload ? 1 : 0;
          });
    }
    return new Gain(Amount.of(sums[0]), (int) sums[1]);
  }

  /** Takes in a milestone's cone, unless that would conflict. */
  public boolean endorse(Tip tip) {
    Set<Member> rivals = new HashSet<>();
    inputs.forEach(input -> rivals.addAll(baseline.spendersOf(input)));
    return cone.add(tip.member, member -> !rivals.isEmpty() && rivals.contains(member)) == null;
  }

  /** Makes an output an input, with its producer's past, unless that would be invalid. */
  public boolean consume(OutputId output) {
    if (inputs.contains(output) || baseline.spendersOf(output).stream().anyMatch(cone::holds)) {
      return false;
    }
    try {
      Enrolment walk = walks.get();
      if (!walk.isRooted(output)) {
        Member producer = walk.enrol(output.transactionId());
        if (producer == null || cone.add(producer, this::spendsAnInput) != null) {
          return false;
        }
      }
      return inputs.add(output);
    } catch (InvalidTransactionException e) {
      return false;
    }
  }

  private boolean spendsAnInput(Member member) {
    for (OutputId input : member.valid.transaction().inputs()) {
      if (inputs.contains(input)) {
        return true;
      }
    }
    return false;
  }
}
