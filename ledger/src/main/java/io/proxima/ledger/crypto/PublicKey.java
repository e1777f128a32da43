package io.proxima.ledger.crypto;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An Ed25519 public key. Only its length is checked here: a bad point verifies nothing. */
public final class PublicKey {
  public static final int LENGTH = 32;

  private final byte[] bytes;

  private PublicKey(byte[] bytes) {
    this.bytes = bytes;
  }

  public static PublicKey of(byte[] bytes) {
    if (bytes.length != LENGTH) {
      throw new IllegalArgumentException(
          "a public key has " + LENGTH + " bytes, not " + bytes.length);
    }
    return new PublicKey(bytes.clone());
  }

  public static PublicKey fromHex(String hex) {
    return of(Bytes.fromHex(hex).toArray());
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  public Address address() {
    return Address.of(Sha256.of(bytes).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PublicKey key && Arrays.equals(bytes, key.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes);
  }
}
