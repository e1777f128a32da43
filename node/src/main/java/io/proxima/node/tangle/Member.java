package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transaction that can join cones over one baseline, numbered densely within that baseline. */
final class Member {
  final int number;
  final ValidTransaction valid;

  /** Its parents that the baseline's ledger lacks. */
  final List<Member> parents;

  /** What it adds to the coverage delta of any cone that holds it. */
  final long weight;

  // Merging cones reads these of every new member; following references would cost more than the
  // rest.
  final long inflation;
  final long slot;

  /** Whether it does more than link other milestones. */
  final boolean isPayload;

  /** For each input that others spend too, all the spenders. */
  List<List<Member>> contests = List.of();

  /** Its own cone, once it is an attached milestone of the baseline's slot. */
  @Nullable Cone cone;

  Member(int number, ValidTransaction valid, List<Member> parents, long weight) {
    this.number = number;
    this.valid = valid;
    this.parents = parents;
    this.weight = weight;
    Transaction transaction = valid.transaction();
    inflation = valid.inflation().units();
    slot = transaction.slot();
    isPayload =
        !transaction.isSequencer()
            || transaction.inputs().size() > 1
            || transaction.outputs().size() > 1;
  }

  void enter(List<Member> contest) {
    if (contests.isEmpty()) {
      contests = new ArrayList<>(1);
    }
    contests.add(contest);
    contest.add(this);
  }
}
