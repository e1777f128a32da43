package io.proxima.sdk.wallet;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.model.GetTransactionStatusesRequest;
import io.proxima.sdk.model.OutputState;
import io.proxima.sdk.model.Problem;
import io.proxima.sdk.model.SyncStatus;
import io.proxima.sdk.model.TransactionResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What one look at a node tells of the attempts at a transaction, which share their inputs. */
final class Fate {
  private final ProximaClient client;
  private final List<Transaction> attempts;
  private final SyncStatus sync;
  private final List<TransactionResult> results;

  Fate(ProximaClient client, List<Transaction> attempts) {
    this.client = client;
    this.attempts = attempts;
    // In this order, so that the statuses are no older than the slots.
    this.sync = client.getSyncStatus();
    this.results = statuses(attempts.stream().map(attempt -> attempt.id().toHex()).toList());
  }

  Optional<Transaction> withStatus(String status) {
    return IntStream.range(0, attempts.size())
        .filter(i -> status.equals(results.get(i).status()))
        .mapToObj(attempts::get)
        .findFirst();
  }

  boolean knowsNewest() {
    return results.get(attempts.size() - 1).status() != null;
  }

  long latestSlot() {
    return sync.latestSlot();
  }

  /** Whether a final transaction that is none of the attempts has spent one of their inputs. */
  boolean isConflicted() {
    return withStatus("conflicted")
        .map(loser -> Calls.getTransactionStatus(loser.id().toHex()))
        .map(call -> client.send(call.theta(client.settings().theta())).conflictingTransactionId())
        .filter(this::isStranger)
        .isPresent();
  }

  /** The same for attempts that the node refuses to take, and so has no status for. */
  boolean hasLostAnInput() {
    for (OutputId input : attempts.get(0).inputs()) {
      String spender =
          unlessUnknown(() -> client.getOutput(input.toHex()))
              .map(OutputState::spentBy)
              .orElse(null);
      if (spender != null
          && isStranger(spender)
          && "final".equals(statuses(List.of(spender)).get(0).status())) {
        return true;
      }
    }
    return false;
  }

  boolean isExpired() {
    return IntStream.range(0, attempts.size())
        .allMatch(i -> "expired".equals(results.get(i).status()) || isMissedForGood(i));
  }

  /** "Never seen" counts only from a node whose history covers the attempt's whole life. */
  private boolean isMissedForGood(int attempt) {
    Problem error = results.get(attempt).error();
    long slot = attempts.get(attempt).slot();
    return error != null
        && error.code().equals("not_found")
        && Math.min(sync.finalSlot(), sync.indexedSlot()) > slot + client.ledger().horizonSlots()
        && unlessUnknown(
                () -> client.send(Calls.listBranchTransactions(Long.toString(slot)).limit(1)))
            .isPresent();
  }

  private boolean isStranger(String id) {
    return attempts.stream().noneMatch(attempt -> attempt.id().equals(TransactionId.fromHex(id)));
  }

  private List<TransactionResult> statuses(List<String> ids) {
    List<TransactionResult> items =
        client
            .getTransactionStatuses(
                GetTransactionStatusesRequest.builder()
                    .transactionIds(ids)
                    .theta(client.settings().theta())
                    .build())
            .items();
    if (items.size() != ids.size()) {
      throw new TransportException("the node did not give one status for each transaction", null);
    }
    return items;
  }

  private static <T> Optional<T> unlessUnknown(Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (ApiException e) {
      if (e.isRetryable()) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
