package io.proxima.node.tangle;

import io.proxima.ledger.value.Amount;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A conflict-free set of members, closed under their parents, with its totals. Growing it costs
 * what is new in it: known cones merge as bit sets, and only contested inputs can conflict.
 */
final class Cone {
  private final List<Member> members;
  private final BitSet holds;
  private long delta;
  private long inflation;
  private long earliestSlot = Long.MAX_VALUE;

  Cone(List<Member> members) {
    this(members, new BitSet());
  }

  private Cone(List<Member> members, BitSet holds) {
    this.members = members;
    this.holds = holds;
  }

  Cone copy() {
    Cone copy = new Cone(members, (BitSet) holds.clone());
    copy.delta = delta;
    copy.inflation = inflation;
    copy.earliestSlot = earliestSlot;
    return copy;
  }

  Amount delta() {
    return Amount.of(delta);
  }

  Amount inflation() {
    return Amount.of(inflation);
  }

  long earliestSlot() {
    return earliestSlot;
  }

  int size() {
    return holds.cardinality();
  }

  boolean holds(Member member) {
    return holds.get(member.number);
  }

  Stream<Member> stream() {
    return holds.stream().mapToObj(members::get);
  }

  /** Visits what another cone has and this one lacks. */
  void forEachLacking(Cone other, Consumer<Member> visitor) {
    BitSet lacking = (BitSet) other.holds.clone();
    lacking.andNot(holds);
    for (int n = lacking.nextSetBit(0); n >= 0; n = lacking.nextSetBit(n + 1)) {
      visitor.accept(members.get(n));
    }
  }

  /**
   * Adds a member with its past, unless that brings in a double spend or a barred member.
   *
   * @return the member that stood in the way, in which case the cone is as it was
   */
  @Nullable Member add(Member root, Predicate<Member> barred) {
    List<Member> added = new ArrayList<>();
    Consumer<Member> take =
        member -> {
          holds.set(member.number);
          added.add(member);
        };
    Deque<Member> open = new ArrayDeque<>();
    for (Member next = root; next != null; next = open.poll()) {
      if (holds(next)) {
        continue;
      }
      if (next.cone == null) {
        take.accept(next);
        open.addAll(next.parents);
      } else {
        forEachLacking(next.cone, take);
      }
    }
    for (Member member : added) {
      if (hasRival(member) || barred.test(member)) {
        added.forEach(undone -> holds.clear(undone.number));
        return member;
      }
    }
    for (Member member : added) {
      delta = Math.addExact(delta, member.weight);
      inflation = Math.addExact(inflation, member.inflation);
      earliestSlot = Math.min(earliestSlot, member.slot);
    }
    return null;
  }

  private boolean hasRival(Member member) {
    for (List<Member> contest : member.contests) {
      for (Member rival : contest) {
        if (rival.number != member.number && holds(rival)) {
          return true;
        }
      }
    }
    return false;
  }
}
