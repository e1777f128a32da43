package io.proxima.sdk.wallet;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;

/** A transaction that lacks only its signature. */
public final class Draft extends TransactionBody {
  private Draft(byte[] bytes) {
    super(bytes, 0);
  }

  /** Checks the syntax only, and throws {@link InvalidTransactionException}. */
  public static Draft parse(Bytes unsigned) {
    return new Draft(unsigned.toArray());
  }

  /** The sum of the tag-along outputs of a draft, or of a signed transaction. */
  public static Amount feeOf(TransactionBody transaction) {
    return transaction.outputs().stream()
        .filter(output -> output.tagAlong().isPresent())
        .map(Output::amount)
        .reduce(Amount.ZERO, Amount::plus);
  }

  /** Signs a payload that is worked out here, from these very bytes. */
  public Transaction sign(Hash ledgerId, PrivateKey key) {
    if (!key.publicKey().equals(senderKey())) {
      throw new IllegalArgumentException("this key is not the sender's, which is " + senderKey());
    }
    Bytes signature = key.sign(signingPayload(ledgerId));
    return Transaction.parse(
        new ByteWriter().bytes(toArray()).bytes(signature.toArray()).toArray());
  }

  public String toHex() {
    return Bytes.wrap(toArray()).toHex();
  }
}
