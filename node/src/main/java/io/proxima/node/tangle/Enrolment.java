package io.proxima.node.tangle;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One walk into a transaction's past, which makes each transaction that the baseline's ledger lacks
 * a member of the baseline. It stops at members, at the baseline's state and at the horizon.
 */
final class Enrolment {
  /** What a walk needs from the rest of the node. */
  interface Source {
    /** The vertex, read from disk if need be, and given the inputs that the baseline has. */
    @Nullable Vertex vertex(TransactionId id, Baseline baseline);

    boolean isIncluded(TransactionId id, Branch tip);
  }

  private record Step(Vertex vertex, BitSet rootedInputs, List<TransactionId> parents) {}

  private final Baseline baseline;
  private final Branch branch;
  private final Constants constants;
  private final Source source;
  private final Needs needs;
  private final Map<TransactionId, Step> open = new HashMap<>();
  private final Set<TransactionId> blocked = new HashSet<>();

  Enrolment(Baseline baseline, Constants constants, Source source, Needs needs) {
    this.baseline = baseline;
    this.branch = baseline.branch();
    this.constants = constants;
    this.source = source;
    this.needs = needs;
  }

  /**
   * Walks from a transaction that the baseline's ledger lacks.
   *
   * @return null if something is not here yet
   * @throws InvalidTransactionException if no cone over this baseline can hold the transaction
   */
  @Nullable Member enrol(TransactionId root) {
    Deque<TransactionId> stack = new ArrayDeque<>();
    stack.push(root);
    while (!stack.isEmpty()) {
      TransactionId id = stack.element();
      try {
        if (isSettled(id) || !visit(id, stack)) {
          stack.pop();
        }
      } catch (InvalidTransactionException e) {
        baseline.rejections.put(id, e);
      }
    }
    InvalidTransactionException rejection = baseline.rejections.get(root);
    if (rejection != null) {
      throw rejection;
    }
    return baseline.membersById.get(root);
  }

  /**
   * Whether an output is in the baseline's state; if not, its producer has to join the cone.
   *
   * @throws InvalidTransactionException if it is neither there nor can be
   */
  boolean isRooted(OutputId output) {
    TransactionId producer = output.transactionId();
    if (baseline.membersById.containsKey(producer)) {
      return false;
    }
    if (!isLaterThanBaseline(producer) && baseline.state().contains(output)) {
      return true;
    }
    if (isBeyondHorizon(producer)) {
      throw new InvalidTransactionException(
          Rule.HORIZON, "output " + output + " is spent, or its producer is beyond the horizon");
    }
    if (isIncluded(producer)) {
      throw new InvalidTransactionException(
          Rule.SPENT_INPUT, "output " + output + " is not in the state of " + branch.id());
    }
    requireNoBranch(producer);
    return false;
  }

  private boolean isSettled(TransactionId id) {
    return baseline.membersById.containsKey(id)
        || baseline.rejections.containsKey(id)
        || blocked.contains(id);
  }

  /** Returns whether it went on to the transaction's parents, and must come back afterwards. */
  private boolean visit(TransactionId id, Deque<TransactionId> stack) {
    Step step = open.remove(id);
    if (step != null) {
      finish(step);
      return false;
    }
    Vertex vertex = source.vertex(id, baseline);
    if (vertex == null) {
      needs.lack(id);
      blocked.add(id);
      return false;
    }
    step = inspect(vertex);
    open.put(id, step);
    step.parents.forEach(stack::push);
    return true;
  }

  private Step inspect(Vertex vertex) {
    if (vertex.valid == null && vertex.rejection != null) {
      throw new InvalidTransactionException(
          Rule.INVALID_PARENT, "the past cone holds the invalid transaction " + vertex.id());
    }
    BitSet rooted = new BitSet(0);
    List<TransactionId> parents = new ArrayList<>();
    List<OutputId> inputs = vertex.transaction().inputs();
    for (int i = 0; i < inputs.size(); i++) {
      OutputId input = inputs.get(i);
      if (isRooted(input)) {
        rooted.set(i);
      } else {
        parents.add(input.transactionId());
      }
    }
    for (TransactionId endorsed : vertex.transaction().endorsements()) {
      if (baseline.membersById.containsKey(endorsed) || !isIncluded(endorsed)) {
        requireNoBranch(endorsed);
        parents.add(endorsed);
      }
    }
    return new Step(vertex, rooted, parents);
  }

  private void finish(Step step) {
    List<Member> parents = new ArrayList<>(step.parents.size());
    for (TransactionId id : step.parents) {
      Member parent = baseline.membersById.get(id);
      if (parent != null) {
        parents.add(parent);
      } else if (baseline.rejections.containsKey(id)) {
        throw baseline.rejections.get(id);
      }
    }
    ValidTransaction valid = step.vertex.valid;
    if (valid != null && parents.size() == step.parents.size()) {
      baseline.enrol(valid, parents, weigh(valid, step.rootedInputs));
      return;
    }
    blocked.add(step.vertex.id());
    if (step.vertex.beingChecked) {
      needs.awaited.add(step.vertex.id());
    }
  }

  /**
   * A rooted sequencer output counts with its chain's first transaction after the baseline, so that
   * only its own controller can lend it to this baseline. Any other counts with its spender.
   */
  private long weigh(ValidTransaction valid, BitSet rootedInputs) {
    Amount weight = Amount.ZERO;
    List<OutputId> inputs = valid.transaction().inputs();
    for (int i = 0; i < inputs.size(); i++) {
      IdentifiedOutput input = new IdentifiedOutput(inputs.get(i), valid.consumed().get(i));
      if (rootedInputs.get(i) && input.output().sequencer().isEmpty()) {
        weight = weight.plus(weightOf(input));
      } else if (isLaterThanBaseline(valid.id())
          && !isLaterThanBaseline(input.id().transactionId())) {
        weight =
            weight.plus(
                input
                    .chainId()
                    .flatMap(baseline.state()::chainTip)
                    .filter(tip -> tip.output().sequencer().isPresent())
                    .map(this::weightOf)
                    .orElse(Amount.ZERO));
      }
    }
    return weight.units();
  }

  private Amount weightOf(IdentifiedOutput rooted) {
    return Coverage.weight(rooted, branch.slot());
  }

  private boolean isIncluded(TransactionId id) {
    return !isLaterThanBaseline(id) && source.isIncluded(id, branch);
  }

  private boolean isLaterThanBaseline(TransactionId id) {
    return id.timestamp().isAfter(branch.id().timestamp());
  }

  private boolean isBeyondHorizon(TransactionId id) {
    return id.slot() + constants.horizonSlots() < branch.slot();
  }

  /** A branch outside the baseline's lineage spends a stem that the lineage spends too. */
  private void requireNoBranch(TransactionId id) {
    if (id.isBranch()) {
      throw new InvalidTransactionException(
          Rule.BASELINE, "the past cone holds branch " + id + ", a rival of " + branch.id());
    }
  }
}
