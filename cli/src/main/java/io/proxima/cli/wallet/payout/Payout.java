package io.proxima.cli.wallet.payout;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.error.TransactionFailedException;
import io.proxima.sdk.wallet.Delivery;
import io.proxima.sdk.wallet.Payment;
import io.proxima.sdk.wallet.Wallet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Pays rows in batches. A transaction is in the journal before any node sees it, and the next is
 * built only when it is final or never can be, so a crash leaves at most one in doubt.
 */
public final class Payout {
  private final Wallet wallet;
  private final Journal journal;
  private final Duration timeout;

  public Payout(Wallet wallet, Journal journal, Duration timeout) {
    this.wallet = wallet;
    this.journal = journal;
    this.timeout = timeout;
  }

  /** Cuts rows into transactions, leaving half of each one's bytes to its inputs. */
  public static List<List<Row>> cut(List<Row> rows, int batchSize, Constants constants) {
    int most = Math.min(batchSize, constants.maxOutputs() - 2);
    List<List<Row>> batches = new ArrayList<>();
    int bytes = 0;
    for (Row row : rows) {
      int size = row.payment().toOutput().size() + Short.BYTES;
      if (batches.isEmpty()
          || batches.get(batches.size() - 1).size() == most
          || bytes + size > constants.maxTransactionBytes() / 2) {
        batches.add(new ArrayList<>());
        bytes = 0;
      }
      batches.get(batches.size() - 1).add(row);
      bytes += size;
    }
    return batches;
  }

  /**
   * Sees through what an earlier run left in doubt. If it has failed, its rows are unpaid again.
   */
  public void settle() {
    Optional<Batch> open = journal.open();
    if (open.isPresent()) {
      try {
        Delivery delivery = wallet.resume(open.get().attempts(), recorder(open.get().payments()));
        journal.paid(delivery.waitForFinality(timeout).id());
      } catch (TransactionFailedException e) {
        journal.failed();
      }
    }
  }

  /** Pays one batch, and gives its final transaction's ID. */
  public TransactionId pay(List<Row> rows) {
    if (journal.open().isPresent()) {
      throw new IllegalStateException("an earlier batch is still in doubt");
    }
    List<Payment> payments = rows.stream().map(Row::payment).toList();
    try {
      TransactionId id =
          wallet
              .send(drafts -> drafts.transfer(payments), recorder(payments))
              .waitForFinality(timeout)
              .id();
      journal.paid(id);
      return id;
    } catch (TransactionFailedException e) {
      journal.failed();
      throw e;
    }
  }

  private Consumer<Transaction> recorder(List<Payment> payments) {
    return signed -> journal.signed(payments, signed);
  }
}
