package io.proxima.explorer.query;

import io.proxima.explorer.index.BranchTransactions;
import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.Lineage;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Cursor;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.Slice;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The lineage, and what its branches hold. */
public final class Branches {
  private static final int MOST_BYTES = 1 << 20;

  private final Views views;

  public Branches(Views views) {
    this.views = views;
  }

  /** A branch that the index answers at. */
  public Branch resolve(At at) {
    return views.read(at, View::branch).branch();
  }

  /** As {@link #resolve}, but an ID may name any branch that the node knows. */
  public Branch find(At at) {
    if (at instanceof At.Id chosen) {
      return views
          .index()
          .history()
          .branch(chosen.id())
          .orElseThrow(() -> View.unknown(chosen.id()));
    }
    return resolve(at);
  }

  public BranchStatus status(Branch branch) {
    if (!views.index().isOnNodeLineage(branch)) {
      return BranchStatus.ORPHANED;
    }
    return branch.slot() <= resolve(At.FINAL).slot() ? BranchStatus.FINAL : BranchStatus.INCLUDED;
  }

  /** A branch and its indexed ancestors, newest first. */
  public Page<Branch> list(PageRequest request) {
    return views.page(
        request,
        "branches",
        Integer.BYTES,
        (view, from) -> {
          List<Branch> branches = new ArrayList<>();
          Optional<Branch> next = view.ancestorUpTo(from == null ? Long.MAX_VALUE : number(from));
          while (next.isPresent() && branches.size() <= request.limit()) {
            branches.add(next.get());
            next = view.ancestorUpTo(next.get().slot() - 1);
          }
          return Slice.cut(branches, request.limit(), branch -> position(branch.slot()));
        });
  }

  /** What a branch added, parents first; an orphan's too. A page of large ones is short. */
  public Page<ValidTransaction> transactions(PageRequest request) {
    String list = "transactions";
    String text = request.cursor();
    Cursor cursor = text == null ? null : Cursor.parse(text, list, Integer.BYTES);
    Branch branch = find(cursor == null ? request.at() : At.branch(cursor.branchId()));
    List<TransactionId> ids = addedBy(branch);
    int next = (int) Math.min(ids.size(), cursor == null ? 0 : number(cursor.position()));
    List<ValidTransaction> page = new ArrayList<>();
    long bytes = 0;
    while (next < ids.size() && page.size() < request.limit() && bytes < MOST_BYTES) {
      ValidTransaction transaction = views.index().transactions().get(ids.get(next++));
      page.add(transaction);
      bytes += BranchTransactions.sizeOf(transaction);
    }
    return Views.pageOf(branch, list, new Slice<>(page, next < ids.size() ? position(next) : null));
  }

  /** A branch's net changes; for the genesis, its outputs. A page may be short before the last. */
  public Page<StateChange> changes(PageRequest request) {
    return views.page(
        request,
        "changes",
        StateChanges.POSITION_LENGTH,
        (view, from) -> StateChanges.list(view, from, request.limit()));
  }

  /** Periods that end at a branch, oldest first, as far back as the index reaches. */
  public Answer<List<BranchPeriod>> statistics(At at, long periodSlots, int periods) {
    if (periodSlots < 1) {
      throw new IllegalArgumentException("a period has at least one slot, not " + periodSlots);
    }
    return views.read(at, view -> statistics(view, periodSlots, periods));
  }

  private static List<BranchPeriod> statistics(View view, long periodSlots, int count) {
    Index index = view.index();
    long start = index.start().slot();
    Deque<BranchPeriod> periods = new ArrayDeque<>();
    for (long to = view.branch().slot(); to > start && periods.size() < count; ) {
      long before = Math.max(start, to - periodSlots);
      Lineage.Link last = index.lineage().upTo(to).orElseThrow();
      Lineage.Link earlier = index.lineage().upTo(before).orElseThrow();
      periods.addFirst(
          new BranchPeriod(
              before + 1,
              to,
              last.branches() - earlier.branches(),
              last.transactions() - earlier.transactions(),
              index.branch(last.branchId())));
      to = before;
    }
    return List.copyOf(periods);
  }

  private List<TransactionId> addedBy(Branch branch) {
    Index index = views.index();
    if (branch.predecessorId() == null) {
      return List.of();
    }
    if (index.transactions().areKept(branch.id())) {
      return index.transactions().idsOf(branch.id());
    }
    throw branch.slot() <= index.start().slot()
        ? View.beforeIndex(index, "what branch " + branch.id() + " added")
        : new QueryException(
            QueryException.Reason.ORPHANED_BRANCH,
            "this node never followed branch "
                + branch.id()
                + ", and kept no list of its transactions");
  }

  private static Bytes position(long number) {
    return Bytes.wrap(new ByteWriter().u32(number).toArray());
  }

  private static long number(Bytes position) {
    return new ByteReader(position.toArray()).u32();
  }
}
