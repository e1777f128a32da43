package io.proxima.server.operation;

import io.proxima.explorer.index.BranchTransactions;
import io.proxima.explorer.view.Cursor;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Node;
import io.proxima.node.branch.Branch;
import io.proxima.rpc.api.TransactionsApi;
import io.proxima.rpc.model.TransactionPageJson;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One page of the pending transactions. Its cursor is the last ID, since no branch holds them. */
final class PendingPage {
  private static final int FULL_AT_BYTES = 1 << 20;

  private final Services services;
  private final @Nullable Address sender;
  private final @Nullable TransactionId after;
  private final int limit;

  PendingPage(Services services, TransactionsApi.ListPendingTransactionsRequest request) {
    this.services = services;
    this.sender = services.notation().optionalAddress("sender", request.sender());
    this.after = request.cursor() == null ? null : position(request.cursor());
    this.limit = request.limit();
  }

  CompletableFuture<TransactionPageJson> read() {
    Node node = services.node();
    if (sender != null) {
      return node.pendingFrom(sender)
          .thenApplyAsync(own -> page(own.transactions(), own.latest()), services.workers());
    }
    return node.pending(after, limit + 1)
        .thenApplyAsync(all -> page(all, node.history().head().latest()), services.workers());
  }

  private TransactionPageJson page(List<ValidTransaction> candidates, Branch latest) {
    List<ValidTransaction> items = new ArrayList<>();
    String nextCursor = null;
    long bytes = 0;
    for (ValidTransaction candidate : candidates) {
      if (items.size() == limit || bytes > FULL_AT_BYTES) {
        nextCursor = items.get(items.size() - 1).id().toString();
        break;
      }
      if (after == null || candidate.id().compareTo(after) > 0) {
        items.add(candidate);
        bytes += BranchTransactions.sizeOf(candidate);
      }
    }
    return new TransactionPageJson(
        services.transactions().list(items), nextCursor, latest.id().toString());
  }

  private static TransactionId position(String cursor) {
    try {
      return TransactionId.fromHex(cursor);
    } catch (IllegalArgumentException e) {
      throw Cursor.invalid();
    }
  }
}
