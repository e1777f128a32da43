package io.proxima.ledger.transaction;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.util.List;

/** A signed transaction. Having one says that it is well formed, not that it is valid. */
public final class Transaction extends TransactionBody {
  private final TransactionId id;

  private Transaction(byte[] bytes) {
    super(bytes, SIGNATURE_LENGTH);
    id = TransactionId.of(timestamp(), isSequencer(), Sha256.tagged("proxima/id", bytes));
  }

  /** Checks the syntax only, and throws {@link InvalidTransactionException}. */
  public static Transaction parse(byte[] bytes) {
    return new Transaction(bytes.clone());
  }

  public TransactionId id() {
    return id;
  }

  public Bytes signature() {
    return Bytes.wrap(slice(size() - SIGNATURE_LENGTH, SIGNATURE_LENGTH));
  }

  public IdentifiedOutput output(int index) {
    return new IdentifiedOutput(id.output(index), outputs().get(index));
  }

  public List<IdentifiedOutput> identifiedOutputs() {
    return new DecodedList<>(outputs().size(), this::output);
  }

  @Override
  public String toString() {
    return id.toString();
  }
}
