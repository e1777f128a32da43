package io.proxima.ledger.crypto;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.security.SecureRandom;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;

/** An Ed25519 private key, which also makes VRF proofs. */
public final class PrivateKey {
  public static final int SEED_LENGTH = 32;

  private final byte[] seed;
  private final PublicKey publicKey;

  private PrivateKey(byte[] seed) {
    byte[] point = new byte[PublicKey.LENGTH];
    Ed25519.generatePublicKey(seed, 0, point, 0);
    this.seed = seed;
    this.publicKey = PublicKey.of(point);
  }

  /** The key whose secret is these 32 bytes, as RFC 8032 defines it. */
  public static PrivateKey fromSeed(byte[] seed) {
    if (seed.length != SEED_LENGTH) {
      throw new IllegalArgumentException(
          "a private key has " + SEED_LENGTH + " bytes, not " + seed.length);
    }
    return new PrivateKey(seed.clone());
  }

  public static PrivateKey generate(SecureRandom random) {
    byte[] seed = new byte[SEED_LENGTH];
    random.nextBytes(seed);
    return new PrivateKey(seed);
  }

  public PublicKey publicKey() {
    return publicKey;
  }

  public Address address() {
    return publicKey.address();
  }

  /** The signature whose message is the 32 bytes of the hash. */
  public Bytes sign(Hash payload) {
    byte[] signature = new byte[SignatureRule.SIGNATURE_LENGTH];
    Ed25519.sign(seed, 0, publicKey.toArray(), 0, payload.toArray(), 0, Hash.LENGTH, signature, 0);
    return Bytes.wrap(signature);
  }

  public byte[] toSeed() {
    return seed.clone();
  }

  /** Compares the public halves, so that its timing says nothing about the secret. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrivateKey key && publicKey.equals(key.publicKey);
  }

  @Override
  public int hashCode() {
    return publicKey.hashCode();
  }

  @Override
  public String toString() {
    return "private key of " + publicKey;
  }
}
