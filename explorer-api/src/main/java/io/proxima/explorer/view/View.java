package io.proxima.explorer.view;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Spenders;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Place;
import io.proxima.explorer.view.QueryException.Reason;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Theta;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The index as it was at one branch of its lineage. It lives for one question. */
public final class View {
  private final Index index;
  private final Index.Tip tip;
  private final Branch branch;
  private @Nullable ValidTransaction lastRead;

  View(Index index, Index.Tip tip, Branch branch) {
    this.index = index;
    this.tip = tip;
    this.branch = branch;
  }

  public Index index() {
    return index;
  }

  public Branch branch() {
    return branch;
  }

  /** False once a branch has been reverted since the view was made: what it read may be wrong. */
  public boolean isSound() {
    return index.hasNotRevertedSince(tip);
  }

  public Holdings holdings(Subject subject) {
    return index.journal().holdings(subject.key(), Place.endOf(branch.slot()));
  }

  public Optional<Spenders.Spend> spendOf(OutputId id) {
    return index.spenders().of(id).filter(spend -> spend.slot() <= branch.slot());
  }

  /** Empty before the chain starts and after it ends. */
  public Optional<IdentifiedOutput> tipOf(ChainId chain) {
    return Shelf.OUTPUTS.items(holdings(Subject.chain(chain)), null, 1).stream()
        .findFirst()
        .map(item -> output(Shelf.outputOf(item)));
  }

  /** The content of an output that the index names. */
  public IdentifiedOutput output(OutputId id) {
    Output output =
        index
            .startingOutput(id)
            .orElseGet(
                () -> transaction(id.transactionId()).transaction().outputs().get(id.index()));
    return new IdentifiedOutput(id, output);
  }

  /** A transaction that an indexed branch added. Lists often name one several times in a row. */
  public ValidTransaction transaction(TransactionId id) {
    if (lastRead == null || !lastRead.id().equals(id)) {
      lastRead = index.transactions().get(id);
    }
    return lastRead;
  }

  /** This branch or its newest ancestor up to a slot; empty before the index starts. */
  public Optional<Branch> ancestorUpTo(long slot) {
    return slot >= branch.slot()
        ? Optional.of(branch)
        : index.lineage().upTo(slot).map(link -> index.branch(link.branchId()));
  }

  /** Whether a branch is this one or one of its indexed ancestors. */
  public boolean contains(TransactionId branchId) {
    return ancestorUpTo(branchId.slot()).filter(found -> found.id().equals(branchId)).isPresent();
  }

  /** The newest of this branch and its ancestors that the node holds as final. */
  public Branch finalAt(Theta theta) {
    TransactionId target = index.history().head().finalAt(theta);
    Optional<Branch> found = ancestorUpTo(target.slot());
    // An index that lags may still be on a fork that the node has left.
    while (found.isPresent()
        && !found.get().id().equals(target)
        && !index.isOnNodeLineage(found.get())) {
      found = ancestorUpTo(found.get().slot() - 1);
    }
    return found.orElseGet(index::start);
  }

  View at(At at) {
    if (at instanceof At.Final chosen) {
      return new View(index, tip, finalAt(chosen.theta()));
    }
    if (at instanceof At.Id chosen) {
      return new View(index, tip, byId(chosen.id()));
    }
    return at instanceof At.Slot chosen ? new View(index, tip, bySlot(chosen.slot())) : this;
  }

  public QueryException beforeIndex(String what) {
    return beforeIndex(index, what);
  }

  /** The refusal of what is older than the index. */
  public static QueryException beforeIndex(Index index, String what) {
    return new QueryException(
        Reason.BEFORE_INDEX,
        "%s is not indexed: this node's index starts from the state of slot %d"
            .formatted(what, index.start().slot()));
  }

  /** The refusal of a branch that the node does not have. */
  public static QueryException unknown(TransactionId branchId) {
    return new QueryException(Reason.UNKNOWN_BRANCH, "this node knows no branch " + branchId);
  }

  private Branch byId(TransactionId id) {
    if (contains(id)) {
      return index.branch(id);
    }
    if (id.isBranch() && id.slot() < index.start().slot()) {
      throw beforeIndex("branch " + id);
    }
    Branch known = index.history().branch(id).orElseThrow(() -> unknown(id));
    if (index.isOnNodeLineage(known) || id.slot() > latestSlot()) {
      throw notYet("branch " + id);
    }
    throw new QueryException(Reason.ORPHANED_BRANCH, "branch " + id + " is orphaned");
  }

  private Branch bySlot(long slot) {
    if (slot <= branch.slot()) {
      return ancestorUpTo(slot).orElseThrow(() -> beforeIndex("slot " + slot));
    }
    long latest = latestSlot();
    if (slot <= latest) {
      throw notYet("slot " + slot);
    }
    throw new QueryException(
        Reason.UNKNOWN_BRANCH,
        "slot %d is later than the latest branch, of slot %d".formatted(slot, latest));
  }

  private long latestSlot() {
    return index.history().head().latest().slot();
  }

  private QueryException notYet(String what) {
    return new QueryException(
        Reason.NOT_INDEXED_YET,
        "%s is not indexed yet: the index is at slot %d".formatted(what, branch.slot()));
  }
}
