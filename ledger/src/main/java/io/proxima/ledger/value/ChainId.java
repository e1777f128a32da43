package io.proxima.ledger.value;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The permanent name of a chain of outputs. */
public final class ChainId extends Bytes32 implements Comparable<ChainId> {
  public static final int LENGTH = 32;

  private static final byte[] TAG = "proxima/chain".getBytes(StandardCharsets.US_ASCII);

  private ChainId(byte[] bytes) {
    super(bytes, "a chain ID");
  }

  public static ChainId of(byte[] bytes) {
    return new ChainId(bytes);
  }

  public static ChainId fromHex(String hex) {
    return new ChainId(Hex.parse(hex, LENGTH, "a chain ID"));
  }

  /** The ID of the chain whose first output is {@code origin}. */
  public static ChainId ofOrigin(OutputId origin) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(TAG);
      return new ChainId(digest.digest(origin.toArray()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  @Override
  public int compareTo(ChainId other) {
    return compareBytes(other);
  }
}
