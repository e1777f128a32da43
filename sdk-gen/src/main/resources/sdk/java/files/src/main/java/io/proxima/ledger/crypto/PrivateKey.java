package io.proxima.ledger.crypto;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An Ed25519 private key. */
public final class PrivateKey {
  public static final int SEED_LENGTH = 32;

  private final EdECPrivateKey secret;
  private final PublicKey publicKey;

  private PrivateKey(SecureRandom source) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("Ed25519", "SunEC");
      generator.initialize(NamedParameterSpec.ED25519, source);
      KeyPair pair = generator.generateKeyPair();
      byte[] x509 = pair.getPublic().getEncoded();
      secret = (EdECPrivateKey) pair.getPrivate();
      publicKey =
          PublicKey.of(Arrays.copyOfRange(x509, x509.length - PublicKey.LENGTH, x509.length));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java has no Ed25519", e);
    }
  }

  /** The key whose secret is these 32 bytes, as RFC 8032 defines it. */
  public static PrivateKey fromSeed(byte[] seed) {
    if (seed.length != SEED_LENGTH) {
      throw new IllegalArgumentException("a private key has 32 bytes, not " + seed.length);
    }
    // The JDK works out a public key only while it generates a pair, so it is handed the seed.
    PrivateKey key =
        new PrivateKey(
            new SecureRandom() {
              @Override
              public void nextBytes(byte[] bytes) {
                System.arraycopy(seed, 0, bytes, 0, SEED_LENGTH);
              }
            });
    if (!Arrays.equals(key.toSeed(), seed)) {
      throw new IllegalStateException("this Java cannot make an Ed25519 key from a seed");
    }
    return key;
  }

  public static PrivateKey generate(SecureRandom random) {
    return new PrivateKey(random);
  }

  public PublicKey publicKey() {
    return publicKey;
  }

  public Address address() {
    return publicKey.address();
  }

  /** The signature whose message is the 32 bytes of the hash. */
  public Bytes sign(Hash payload) {
    try {
      Signature signer = Signature.getInstance("Ed25519", "SunEC");
      signer.initSign(secret);
      signer.update(payload.toArray());
      return Bytes.wrap(signer.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java cannot sign with Ed25519", e);
    }
  }

  public byte[] toSeed() {
    return secret.getBytes().orElseThrow();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrivateKey key && key.publicKey.equals(publicKey);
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
