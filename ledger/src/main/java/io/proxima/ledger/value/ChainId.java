package io.proxima.ledger.value;

import java.nio.charset.StandardCharsets;
import org.bouncycastle.crypto.digests.SHA256Digest;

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
    SHA256Digest digest = new SHA256Digest();
    digest.update(TAG, 0, TAG.length);
    digest.update(origin.toArray(), 0, OutputId.LENGTH);
    byte[] hash = new byte[LENGTH];
    digest.doFinal(hash, 0);
    return new ChainId(hash);
  }

  @Override
  public int compareTo(ChainId other) {
    return compareBytes(other);
  }
}
