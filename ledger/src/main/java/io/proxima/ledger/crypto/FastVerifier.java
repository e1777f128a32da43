package io.proxima.ledger.crypto;

import io.proxima.ledger.value.Hash;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Signature;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * A short cut to "valid", never to "invalid". Ed25519 implementations disagree about unusual
 * encodings and about the cofactor, so the provider sees only ordinary encodings, and for those the
 * exact equation implies the cofactored one.
 */
final class FastVerifier {
  private static final HexFormat HEX = HexFormat.of();
  private static final byte[] X509_PREFIX = HEX.parseHex("302a300506032b6570032100");

  /** The first 31 bytes of the two y coordinates that points of order 8 have. */
  private static final byte[][] ORDER_8 = {
    HEX.parseHex("c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac03"),
    HEX.parseHex("26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc")
  };

  @SuppressWarnings("ThreadLocalUsage") // One for each provider, and a process has one provider.
  private final ThreadLocal<Signature> verifier;

  private FastVerifier(Provider provider) {
    this.verifier = ThreadLocal.withInitial(() -> newVerifier(provider));
  }

  /** Tries the provider once, since one that confirms nothing would only add to the cost. */
  static FastVerifier of(Provider provider) {
    FastVerifier fast = new FastVerifier(provider);
    PrivateKey key = PrivateKey.fromSeed(new byte[PrivateKey.SEED_LENGTH]);
    Hash message = Sha256.of();
    byte[] signature = key.sign(message).toArray();
    byte[] publicKey = key.publicKey().toArray();
    if (!fast.confirms(message.toArray(), signature, publicKey)
        || fast.confirms(new byte[Hash.LENGTH], signature, publicKey)) {
      throw new IllegalArgumentException(
          provider.getName() + " cannot verify Ed25519 signatures with X.509-encoded keys");
    }
    return fast;
  }

  boolean confirms(byte[] message, byte[] signature, byte[] publicKey) {
    boolean surelyReduced = (signature[63] & 0xf0) == 0;
    if (!surelyReduced
        || !startsWithOrdinaryPoint(publicKey)
        || !startsWithOrdinaryPoint(signature)) {
      return false;
    }
    try {
      Signature check = verifier.get();
      check.initVerify(new EncodedKey(publicKey));
      check.update(message);
      return check.verify(signature);
    } catch (GeneralSecurityException | RuntimeException e) {
      verifier.remove(); // Its state is unknown now.
      return false;
    }
  }

  /**
   * False for every non-canonical or small-order encoding, and for a negligible share of others.
   */
  private static boolean startsWithOrdinaryPoint(byte[] bytes) {
    int any = 0;
    int all = -1;
    for (int i = 1; i < 31; i++) {
      any |= bytes[i];
      all &= bytes[i];
    }
    // All zeros covers y = 0 and 1; all ones covers y = -1 and every y that is not reduced.
    return any != 0
        && all != -1
        && !Arrays.equals(bytes, 0, 31, ORDER_8[0], 0, 31)
        && !Arrays.equals(bytes, 0, 31, ORDER_8[1], 0, 31);
  }

  private static Signature newVerifier(Provider provider) {
    try {
      return Signature.getInstance("Ed25519", provider);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalArgumentException(provider.getName() + " has no Ed25519", e);
    }
  }

  /** Hands the provider the encoding as it is; a key factory would decode it a second time. */
  private static final class EncodedKey implements java.security.PublicKey {
    private static final long serialVersionUID = 1;

    private final byte[] point;

    EncodedKey(byte[] point) {
      this.point = point;
    }

    @Override
    public String getAlgorithm() {
      return "EdDSA";
    }

    @Override
    public String getFormat() {
      return "X.509";
    }

    @Override
    public byte[] getEncoded() {
      return org.bouncycastle.util.Arrays.concatenate(X509_PREFIX, point);
    }
  }
}
