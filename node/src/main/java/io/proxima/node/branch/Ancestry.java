package io.proxima.node.branch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Walks the tree of branches along stem predecessors. */
public final class Ancestry {
  private final History history;

  public Ancestry(History history) {
    this.history = history;
  }

  /** Empty for the genesis, and where the node's records end. */
  public Optional<Branch> predecessor(Branch branch) {
    return Optional.ofNullable(branch.predecessorId()).flatMap(history::branch);
  }

  /** The newest branch that both are or descend from; empty if the records end before it. */
  public Optional<Branch> fork(Branch one, Branch other) {
    Branch newer = one;
    Branch older = other;
    while (!newer.id().equals(older.id())) {
      if (newer.slot() < older.slot()) {
        Branch swapped = newer;
        newer = older;
        older = swapped;
      }
      Optional<Branch> before = predecessor(newer);
      if (before.isEmpty()) {
        return before;
      }
      newer = before.get();
    }
    return Optional.of(newer);
  }

  /** The branches after an ancestor up to a tip, oldest first. */
  public List<Branch> between(Branch ancestor, Branch tip) {
    List<Branch> path = new ArrayList<>();
    for (Branch at = tip; at.slot() > ancestor.slot(); at = predecessor(at).orElseThrow()) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
