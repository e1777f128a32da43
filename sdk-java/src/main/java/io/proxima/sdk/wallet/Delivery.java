package io.proxima.sdk.wallet;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.Waiting;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransactionFailedException;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.model.SubmitTransactionRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A signed transaction on its way to finality, with its re-issues. All spend the same inputs, so at
 * most one is ever final, and the others end as {@code conflicted}. For one thread.
 */
public final class Delivery {
  /** The slots that a sequencer gets before another is asked. They double each time. */
  private static final int PATIENCE_SLOTS = 4;

  private static final int POLL_SECONDS = 1;
  private static final int SERVER_ERROR = 500;

  private final ProximaClient client;
  private final List<Transaction> attempts;
  private final @Nullable Reissuer reissuer;
  private final Consumer<Transaction> recorder;

  Delivery(
      ProximaClient client,
      List<Transaction> attempts,
      @Nullable Reissuer reissuer,
      Consumer<Transaction> recorder) {
    if (attempts.stream().map(attempt -> List.copyOf(attempt.inputs())).distinct().count() != 1) {
      throw new IllegalArgumentException("give one transaction, and any re-issues of it");
    }
    this.client = client;
    this.attempts = new ArrayList<>(attempts);
    this.reissuer = reissuer;
    this.recorder = recorder;
  }

  /** Submits a transaction that was signed elsewhere. Without its key it cannot be re-issued. */
  public static Delivery submit(ProximaClient client, Transaction transaction) {
    return new Delivery(client, List.of(transaction), null, unused -> {}).start();
  }

  /** The newest attempt. */
  public Transaction transaction() {
    return attempts.get(attempts.size() - 1);
  }

  /** Oldest first. */
  public List<TransactionId> ids() {
    return attempts.stream().map(Transaction::id).toList();
  }

  public Transaction waitForFinality() {
    return waitForFinality(ProximaClient.DEFAULT_WAIT);
  }

  /**
   * Gives the attempt that became final. Meanwhile it submits again if the node has lost the
   * transaction, and re-issues it if its sequencer does not take it.
   *
   * @throws TransactionFailedException if none ever will be final
   * @throws OutcomeUnknownException if the time runs out; call this again to go on
   */
  public Transaction waitForFinality(Duration timeout) {
    return Waiting.until(timeout, this::ids, left -> advance());
  }

  /** Only a node's verdict on the transaction itself shows that it went nowhere. */
  Delivery start() {
    try {
      submitNewest();
      return this;
    } catch (ProximaException e) {
      if (e instanceof ApiException refusal
          && refusal.problem().status() < SERVER_ERROR
          && (!refusal.isRetryable() || refusal.code().equals("too_early"))) {
        throw refusal;
      }
      throw new OutcomeUnknownException(ids(), e);
    }
  }

  private Optional<Transaction> advance() {
    Fate fate = new Fate(client, attempts);
    Optional<Transaction> settled = fate.withStatus("final");
    if (settled.isPresent()) {
      return settled;
    }
    if (fate.isConflicted()) {
      throw new TransactionFailedException(transaction().id(), "conflicted");
    }
    if (fate.isExpired()) {
      throw new TransactionFailedException(transaction().id(), "expired");
    }
    Optional<Transaction> included = fate.withStatus("included");
    if (included.isEmpty()) {
      helpAlong(fate);
    }
    Transaction awaited = included.orElseGet(this::transaction);
    Calls.GetTransactionStatus wait =
        Calls.getTransactionStatus(awaited.id().toHex())
            .theta(client.settings().theta())
            .waitFor("final")
            .timeoutSeconds(POLL_SECONDS);
    return client.send(wait).status().equals("final") ? Optional.of(awaited) : Optional.empty();
  }

  private void helpAlong(Fate fate) {
    if (!fate.knowsNewest()) {
      resubmit(fate);
    } else if (reissuer != null && fate.latestSlot() > transaction().slot() + patience()) {
      Optional<Transaction> next = reissuer.reissue(attempts);
      if (next.isPresent()) {
        recorder.accept(next.get());
        attempts.add(next.get());
        resubmit(fate);
      }
    }
  }

  private long patience() {
    return (long) PATIENCE_SLOTS << Math.min(attempts.size() - 1, Integer.SIZE);
  }

  /** A refusal does not end the wait: another node, or an earlier attempt, may yet succeed. */
  private void resubmit(Fate fate) {
    try {
      submitNewest();
    } catch (ApiException refusal) {
      if (fate.hasLostAnInput()) {
        throw new TransactionFailedException(transaction().id(), "conflicted");
      }
      throw new TransportException("the node refuses it: " + refusal.getMessage(), refusal);
    }
  }

  private void submitNewest() {
    String bytes = Bytes.wrap(transaction().toArray()).toHex();
    client.submitTransaction(SubmitTransactionRequest.builder().transaction(bytes).build());
  }
}
