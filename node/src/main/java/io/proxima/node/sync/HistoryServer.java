package io.proxima.node.sync;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.peer.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads pages of the latest lineage for peers that are catching up. Safe for any thread. */
final class HistoryServer {
  private final BranchStore branches;

  HistoryServer(BranchStore branches) {
    this.branches = branches;
  }

  Message.HistoryPage page(Message.GetHistory request) {
    List<Transaction> page = new ArrayList<>();
    TransactionId start =
        request.known().stream().filter(branches::isOnLineage).findFirst().orElse(null);
    if (start != null && start.slot() >= branches.first().slot()) {
      fill(page, start, request.after().orElse(null));
    }
    return new Message.HistoryPage(page);
  }

  private void fill(List<Transaction> page, TransactionId start, @Nullable TransactionId after) {
    long bytes = 0;
    TransactionId previous = start;
    TransactionId skipped = after;
    while (page.size() < Message.MAX_ITEMS) {
      Branch branch = branches.lineageAfter(previous.slot()).orElse(null);
      // The lineage may change while a page is read; a page never mixes two.
      if (branch == null || !previous.equals(branch.predecessorId())) {
        return;
      }
      AddedTransactions added = branches.addedBy(branch.id()).orElseThrow();
      for (TransactionId id : added.ids(skipped, Message.MAX_ITEMS - page.size())) {
        Transaction transaction = branches.transaction(id).orElseThrow().transaction();
        page.add(transaction);
        bytes += transaction.size();
        if (bytes >= Message.MAX_BYTES) {
          return;
        }
      }
      previous = branch.id();
      skipped = null;
    }
  }
}
