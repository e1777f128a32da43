package io.proxima.node.simulation;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Milestone;
import io.proxima.node.NodeListener;
import io.proxima.node.branch.Ancestry;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.History;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What must hold on every node at every step; a breach ends the simulation. */
final class Invariants {
  private static final int PAGE = 8192;
  private static final int REMEMBERED_SLOTS = 16;

  private record Figures(Amount coverageDelta, Amount coverage) {}

  private record Stand(ChainId sequencer, long slot) {}

  private final World world;
  private final Set<ChainId> honest = new HashSet<>();
  private final Map<TransactionId, Optional<Figures>> verdicts = new HashMap<>();
  private final Map<TransactionId, Hash> roots = new HashMap<>();
  private final Map<Stand, TransactionId> baselines = new HashMap<>();
  private final NavigableMap<Long, TransactionId> finalLineage = new TreeMap<>();
  private final boolean finalityIsSafe;

  Invariants(World world) {
    this.world = world;
    Scenario scenario = world.scenario();
    long equivocating = 0;
    for (int i = 0; i < scenario.stakes.size(); i++) {
      if (scenario.behaviourOf(i) == Behaviour.HONEST) {
        honest.add(Genesis.chainId(i));
      } else if (scenario.behaviourOf(i) == Behaviour.EQUIVOCATING) {
        equivocating += scenario.stakes.get(i).units();
      }
    }
    finalityIsSafe = 3 * equivocating < scenario.constants.initialSupply().units();
    finalLineage.put(0L, world.genesis().branchId());
  }

  void watch(SimulatedNode node) {
    node.tangleListeners.add(
        new TangleListener() {
          @Override
          public void onAttached(Attachment attachment) {
            checkAttachment(attachment);
          }

          @Override
          public void onRejected(Vertex vertex) {
            require(
                !vertex.origin().equals(Origin.SEQUENCER),
                () -> "a sequencer built the invalid " + vertex.id());
            checkVerdict(vertex.id(), Optional.empty());
          }
        });
    node.listeners.add(
        new NodeListener() {
          @Override
          public void onHead(Head head) {
            checkState(node.history(), head.latest());
            checkFinal(node);
            checkMemory(node);
          }
        });
  }

  /** Keeps the checker's own memory bounded. */
  void forgetOld() {
    long oldest = finalLineage.lastKey() - REMEMBERED_SLOTS;
    verdicts.keySet().removeIf(id -> id.slot() < oldest);
    baselines.keySet().removeIf(stand -> stand.slot < oldest);
  }

  private void checkAttachment(Attachment attachment) {
    Milestone milestone = attachment.summary();
    Branch baseline = attachment.baseline();
    require(
        !milestone.coverageDelta().isGreaterThan(baseline.supply()),
        () -> "the coverage delta of " + milestone.id() + " exceeds the supply");
    checkVerdict(
        milestone.id(), Optional.of(new Figures(milestone.coverageDelta(), milestone.coverage())));
    if (honest.contains(milestone.sequencerId()) && milestone.id().slot() <= baseline.slot() + 1) {
      TransactionId first =
          baselines.putIfAbsent(new Stand(milestone.sequencerId(), baseline.slot()), baseline.id());
      require(
          first == null || first.equals(baseline.id()),
          () -> "honest capital counts on two lineages with " + milestone.id());
    }
  }

  private void checkVerdict(TransactionId id, Optional<Figures> verdict) {
    require(
        verdicts.computeIfAbsent(id, unused -> verdict).equals(verdict),
        () -> "nodes disagree on the verdict or coverage of " + id);
  }

  private void checkState(History history, Branch branch) {
    Hash root = history.stateRoot(branch.id()).orElseThrow().hash();
    Hash known = roots.putIfAbsent(branch.id(), root);
    require(
        known == null || known.equals(root), () -> "nodes disagree on the root of " + branch.id());
    if (known != null) {
      return;
    }
    require(
        sumOf(history.state(branch.id()).orElseThrow()).equals(branch.supply()),
        () -> "the state of " + branch.id() + " does not add up to its supply");
    Constants constants = world.ledger().constants();
    Amount earning =
        constants.initialSupply().plus(constants.maxBranchBonus().times(branch.slot(), 1));
    Amount cap = earning.plus(Inflation.projected(constants, earning, 0, branch.slot()));
    require(
        !branch.supply().isGreaterThan(cap),
        () -> "the supply of " + branch.id() + " is above what inflation allows");
  }

  /** All that any node ever holds as final must lie on one lineage. */
  private void checkFinal(SimulatedNode node) {
    if (!finalityIsSafe) {
      return;
    }
    Ancestry ancestry = new Ancestry(node.history());
    Map.Entry<Long, TransactionId> newest = finalLineage.lastEntry();
    Branch branch = node.finalBranch();
    boolean advances = branch.slot() > newest.getKey();
    while (branch.slot() > newest.getKey()) {
      finalLineage.put(branch.slot(), branch.id());
      branch = ancestry.predecessor(branch).orElseThrow();
    }
    TransactionId reached = branch.id();
    require(
        reached.equals(advances ? newest.getValue() : finalLineage.get(reached.slot())),
        () -> "node " + node.index + " holds a rival of a final branch as final: " + reached);
  }

  private void checkMemory(SimulatedNode node) {
    require(
        node.core().tangle().vertices().heapBytes() < 3 * world.scenario().capacity.tangleBytes(),
        () -> "node " + node.index + " holds more than its capacity");
  }

  private static Amount sumOf(BranchState state) {
    Amount sum = Amount.ZERO;
    for (List<IdentifiedOutput> page = state.outputs(null, PAGE);
        !page.isEmpty();
        page = state.outputs(page.get(page.size() - 1).id(), PAGE)) {
      sum = page.stream().map(IdentifiedOutput::amount).reduce(sum, Amount::plus);
    }
    return sum;
  }

  private static void require(boolean holds, Supplier<String> breach) {
    if (!holds) {
      throw new IllegalStateException(breach.get());
    }
  }
}
