package io.proxima.sdk.derivation;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ByteWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * A key from which more are derived, by SLIP-10 for Ed25519. Every step is hardened, so addresses
 * cannot be derived from a public key: make a stock of them where the seed is kept.
 */
public final class ExtendedKey {
  private static final int HALF = 32;
  private static final long HARDENED = 1L << 31;

  private final byte[] secret;
  private final byte[] chainCode;

  private ExtendedKey(byte[] hmacKey, byte[] data) {
    HMac hmac = new HMac(new SHA512Digest());
    hmac.init(new KeyParameter(hmacKey));
    hmac.update(data, 0, data.length);
    byte[] both = new byte[2 * HALF];
    hmac.doFinal(both, 0);
    secret = Arrays.copyOf(both, HALF);
    chainCode = Arrays.copyOfRange(both, HALF, 2 * HALF);
  }

  /** The master key of 16 to 64 random bytes. */
  public static ExtendedKey fromSeed(byte[] seed) {
    if (seed.length < 16 || seed.length > 64) {
      throw new IllegalArgumentException("a seed has 16 to 64 bytes, not " + seed.length);
    }
    return new ExtendedKey("ed25519 seed".getBytes(StandardCharsets.US_ASCII), seed);
  }

  /** The hardened child with this index, from 0. */
  public ExtendedKey child(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("an index cannot be negative: " + index);
    }
    return new ExtendedKey(
        chainCode, new ByteWriter().u8(0).bytes(secret).u32(HARDENED + index).toArray());
  }

  /** The descendant at a path such as {@code m/0'/7'} or {@code m/0h/7h}, where m is this key. */
  public ExtendedKey derive(String path) {
    if (!path.strip().matches("m(/\\d{1,10}['hH]){0,255}")) {
      throw new IllegalArgumentException(
          "'" + path + "' is not a path such as m/0h/7h, with every step marked as hardened");
    }
    ExtendedKey key = this;
    for (String step : path.strip().split("/")) {
      if (!step.equals("m")) {
        long index = Long.parseLong(step.substring(0, step.length() - 1));
        if (index >= HARDENED) {
          throw new IllegalArgumentException(
              "an index must be below " + HARDENED + ", not " + index);
        }
        key = key.child((int) index);
      }
    }
    return key;
  }

  public PrivateKey privateKey() {
    return PrivateKey.fromSeed(secret);
  }

  public Address address() {
    return privateKey().address();
  }
}
