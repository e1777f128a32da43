package io.proxima.ledger.builder;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import java.util.List;

/**
 * What a {@link WalletBuilder} made. Its outputs are those asked for, in order, then any change,
 * then the tag-along.
 *
 * @param inputs the outputs that it consumes, in order
 */
public record WalletTransaction(
    UnsignedTransaction unsigned, List<IdentifiedOutput> inputs, Amount fee) {

  public WalletTransaction {
    inputs = List.copyOf(inputs);
  }

  /** What a validator needs beside the transaction. */
  public List<Output> consumed() {
    return inputs.stream().map(IdentifiedOutput::output).toList();
  }

  public Transaction sign(Ledger ledger, PrivateKey key) {
    return unsigned.sign(ledger, key);
  }
}
