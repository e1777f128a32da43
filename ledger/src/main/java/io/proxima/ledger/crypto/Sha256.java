package io.proxima.ledger.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.proxima.ledger.value.Hash;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The ledger's hash function. Thread-safe. */
public final class Sha256 {
  private static final ThreadLocal<MessageDigest> DIGEST = ThreadLocal.withInitial(Sha256::create);

  private Sha256() {}

  /** The hash of the concatenated parts. */
  public static Hash of(byte[]... parts) {
    return tagged("", parts);
  }

  /** The hash of an ASCII tag and then the parts. No tag may be a prefix of another. */
  public static Hash tagged(String tag, byte[]... parts) {
    MessageDigest digest = DIGEST.get();
    digest.reset();
    digest.update(tag.getBytes(US_ASCII));
    for (byte[] part : parts) {
      digest.update(part);
    }
    return Hash.of(digest.digest());
  }

  private static MessageDigest create() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
