package io.proxima.ledger.crypto;

import java.security.Provider;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.jspecify.annotations.Nullable;

/**
 * The ledger's one rule for Ed25519: the cofactored equation, canonical encodings, a reduced S and
 * no key of small order. Every instance gives the same verdicts. Thread-safe.
 */
public final class SignatureRule {
  public static final int SIGNATURE_LENGTH = 64;

  /** The rule in pure Java. */
  public static final SignatureRule PORTABLE = new SignatureRule(null);

  private final @Nullable FastVerifier fast;

  private SignatureRule(@Nullable FastVerifier fast) {
    this.fast = fast;
  }

  /**
   * The same rule, with ordinary valid signatures confirmed by a faster provider.
   *
   * @throws IllegalArgumentException if the provider cannot verify Ed25519 signatures
   */
  public static SignatureRule accelerated(Provider provider) {
    return new SignatureRule(FastVerifier.of(provider));
  }

  /** Whether the signature is valid. One of the wrong length, or with such a key, is not. */
  public boolean verify(byte[] message, byte[] signature, byte[] publicKey) {
    if (signature.length != SIGNATURE_LENGTH || publicKey.length != PublicKey.LENGTH) {
      return false;
    }
    return (fast != null && fast.confirms(message, signature, publicKey))
        || Ed25519.verify(signature, 0, publicKey, 0, message, 0, message.length);
  }
}
