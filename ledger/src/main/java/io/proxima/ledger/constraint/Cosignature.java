package io.proxima.ledger.constraint;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.util.List;

/** A signature with its key, from someone other than the transaction's sender. */
public record Cosignature(PublicKey key, Bytes signature) {
  public static final int SIGNATURE_LENGTH = SignatureRule.SIGNATURE_LENGTH;
  public static final int LENGTH = PublicKey.LENGTH + SIGNATURE_LENGTH;

  public Cosignature {
    if (signature.length() != SIGNATURE_LENGTH) {
      throw new IllegalArgumentException("a signature has 64 bytes, not " + signature.length());
    }
  }

  public static Cosignature sign(PrivateKey key, Hash payload) {
    return new Cosignature(key.publicKey(), key.sign(payload));
  }

  public static Cosignature read(ByteReader reader) {
    return new Cosignature(
        PublicKey.of(reader.bytes(PublicKey.LENGTH)), Bytes.wrap(reader.bytes(SIGNATURE_LENGTH)));
  }

  /** Each key and its signature, one after another. */
  public static Bytes unlockData(List<Cosignature> cosignatures) {
    ByteWriter data = new ByteWriter();
    cosignatures.forEach(each -> data.bytes(each.key.toArray()).bytes(each.signature.toArray()));
    return Bytes.wrap(data.toArray());
  }

  public boolean signs(Hash payload, SignatureRule rule) {
    return rule.verify(payload.toArray(), signature.toArray(), key.toArray());
  }
}
