package io.proxima.ledger.builder;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import java.util.Objects;

/** A transaction that lacks only its signature. */
public final class UnsignedTransaction extends TransactionBody {
  UnsignedTransaction(byte[] bytes) {
    super(bytes, 0);
  }

  /** Checks the syntax only, and throws {@link InvalidTransactionException}. */
  public static UnsignedTransaction parse(byte[] bytes) {
    return new UnsignedTransaction(bytes.clone());
  }

  public Transaction sign(Ledger ledger, PrivateKey key) {
    if (!key.publicKey().equals(senderKey())) {
      throw new IllegalArgumentException("this key is not the sender's, which is " + senderKey());
    }
    return withSignature(key.sign(signingPayload(ledger.id())));
  }

  public Transaction withSignature(Bytes signature) {
    if (signature.length() != SIGNATURE_LENGTH) {
      throw new IllegalArgumentException("a signature has 64 bytes, not " + signature.length());
    }
    ByteWriter signed = new ByteWriter(size() + SIGNATURE_LENGTH);
    return Transaction.parse(signed.bytes(toArray()).bytes(signature.toArray()).toArray());
  }

  /** With a signature of zeros, for a dry run. */
  public Transaction withBlankSignature() {
    return withSignature(Bytes.wrap(new byte[SIGNATURE_LENGTH]));
  }

  /** Replaces one input's unlock data. Cosignatures stay valid. */
  public UnsignedTransaction withUnlockData(int input, Bytes data) {
    Objects.checkIndex(input, inputs().size());
    return new UnsignedTransaction(bodyWith(i -> i == input ? data : unlockData(i)));
  }

  public Cosignature cosign(Ledger ledger, PrivateKey key) {
    return Cosignature.sign(key, cosigningPayload(ledger.id()));
  }

  @Override
  public String toString() {
    return Bytes.wrap(toArray()).toHex();
  }
}
