package io.proxima.ledger.value;

/** A SHA-256 digest. */
public final class Hash extends Bytes32 implements Comparable<Hash> {
  public static final int LENGTH = 32;
  public static final Hash ZERO = new Hash(new byte[LENGTH]);

  private Hash(byte[] bytes) {
    super(bytes, "a hash");
  }

  public static Hash of(byte[] bytes) {
    return new Hash(bytes);
  }

  public static Hash fromHex(String hex) {
    return new Hash(Hex.parse(hex, LENGTH, "a hash"));
  }

  @Override
  public int compareTo(Hash other) {
    return compareBytes(other);
  }
}
