package io.proxima.node.tangle;

import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * All that the node has worked out over one branch's state. Nothing outside refers to its
 * numbering, so dropping it and working it out again changes no verdict.
 */
public final class Baseline {
  final List<Member> members = new ArrayList<>();
  final Map<TransactionId, Member> membersById = new HashMap<>();
  final Map<TransactionId, InvalidTransactionException> rejections = new HashMap<>();
  final long firstUsedSlot;
  long lastUsedSlot;

  private final Branch branch;
  private final BranchState state;
  private final Map<OutputId, Member> firstSpenders = new HashMap<>();
  private final Map<OutputId, List<Member>> contests = new HashMap<>();
  private final Map<ChainId, Tip> tips = new TreeMap<>();

  Baseline(Branch branch, BranchState state, long firstUsedSlot) {
    this.firstUsedSlot = firstUsedSlot;
    this.branch = branch;
    this.state = state;
  }

  public Branch branch() {
    return branch;
  }

  public BranchState state() {
    return state;
  }

  /** Each sequencer's newest milestone on this baseline. */
  public Collection<Tip> tips() {
    return Collections.unmodifiableCollection(tips.values());
  }

  /** A milestone that is attached on this baseline. */
  public Optional<Tip> milestone(TransactionId id) {
    return Optional.ofNullable(membersById.get(id))
        .filter(member -> member.cone != null)
        .map(Tip::new);
  }

  Member enrol(ValidTransaction valid, List<Member> parents, long weight) {
    Member member = new Member(members.size(), valid, List.copyOf(parents), weight);
    members.add(member);
    membersById.put(valid.id(), member);
    for (OutputId input : valid.transaction().inputs()) {
      Member first = firstSpenders.putIfAbsent(input, member);
      if (first != null) {
        List<Member> contest = contests.computeIfAbsent(input, unused -> new ArrayList<>());
        if (contest.isEmpty()) {
          first.enter(contest);
        }
        member.enter(contest);
      }
    }
    return member;
  }

  List<Member> spendersOf(OutputId output) {
    Member first = firstSpenders.get(output);
    return first == null ? List.of() : contests.getOrDefault(output, List.of(first));
  }

  /**
   * The past cone of a sequencer transaction, grown from the largest cone among its parents.
   *
   * @throws InvalidTransactionException if it holds a double spend
   */
  Cone coneOf(Member member) {
    Cone cone =
        member.parents.stream()
            .map(parent -> parent.cone)
            .filter(Objects::nonNull)
            .max(Comparator.comparingInt(Cone::size))
            .map(Cone::copy)
            .orElseGet(() -> new Cone(members));
    Member conflicting = cone.add(member, any -> false);
    if (conflicting != null) {
      throw new InvalidTransactionException(
          Rule.CONFLICT,
          "the past cone holds both " + conflicting.valid.id() + " and a rival for its input");
    }
    return cone;
  }

  void addMilestone(Member milestone, Cone cone) {
    milestone.cone = cone;
    Tip tip = new Tip(milestone);
    tips.merge(tip.sequencerId(), tip, (a, b) -> a.id().compareTo(b.id()) > 0 ? a : b);
  }
}
