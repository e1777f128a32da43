package io.proxima.cli.wallet.payout;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.wallet.Payment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a journal. {@code batch} starts a transaction's payments, {@code reissue} adds an
 * attempt, and {@code final} or {@code failed} ends them.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record JournalEntry(
    String type,
    @Nullable List<Paid> payments,
    @Nullable String transaction,
    @Nullable String transactionId) {
  /** The first line. */
  record Header(int version, String ledgerId, String sender) {}

  /** A payment, with its address as the ledger writes it. */
  record Paid(String to, Amount amount, String memo) {
    Paid {
      requireNonNull(to);
      requireNonNull(amount);
      requireNonNull(memo);
    }

    static Paid of(Payment payment, String prefix) {
      return new Paid(payment.to().toBech32(prefix), payment.amount(), payment.memo());
    }

    Payment toPayment(String prefix) {
      return new Payment(Address.parse(to, prefix), amount, memo);
    }
  }

  static JournalEntry signed(String type, @Nullable List<Paid> payments, Transaction signed) {
    return new JournalEntry(
        type, payments, Bytes.wrap(signed.toArray()).toHex(), signed.id().toHex());
  }

  /** The ID beside it serves as the transaction's checksum. */
  Transaction parseTransaction() {
    Transaction parsed = Transaction.parse(Bytes.fromHex(String.valueOf(transaction)).toArray());
    if (!parsed.id().toHex().equals(transactionId)) {
      throw new IllegalArgumentException("the transaction does not have its ID");
    }
    return parsed;
  }
}
