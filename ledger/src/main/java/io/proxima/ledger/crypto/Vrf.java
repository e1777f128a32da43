package io.proxima.ledger.crypto;

import io.proxima.ledger.value.Bytes;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.digests.SHA512Digest;

/**
 * ECVRF-EDWARDS25519-SHA512-TAI (RFC 9381), with key validation. A key has exactly one output for a
 * message, though it can have many proofs of it. Proving is constant-time in the secret.
 */
public final class Vrf {
  public static final int PROOF_LENGTH = 80;
  public static final int OUTPUT_LENGTH = 64;

  private static final int CHALLENGE_LENGTH = 16;
  private static final byte SUITE = 3;
  private static final byte[] TO_CURVE = {SUITE, 1};
  private static final byte[] CHALLENGE = {SUITE, 2};
  private static final byte[] OUTPUT = {SUITE, 3};
  private static final byte[] END = {0};

  private Vrf() {}

  public static Bytes prove(PrivateKey key, byte[] message) {
    byte[] expanded = sha512(key.toSeed());
    byte[] secret = Arrays.copyOf(expanded, Scalars.LENGTH);
    secret[0] &= (byte) 0xf8;
    secret[31] = (byte) ((secret[31] & 0x7f) | 0x40);

    byte[] publicKey = key.publicKey().toArray();
    EdwardsPoint h = toCurve(publicKey, message);
    byte[] encodedH = h.encode();
    byte[] gamma = h.times(secret).encode();
    byte[] nonce = Scalars.reduce(sha512(Arrays.copyOfRange(expanded, 32, 64), encodedH));
    byte[] c =
        challenge(publicKey, encodedH, gamma, EdwardsPoint.BASE.times(nonce), h.times(nonce));
    byte[] s = Scalars.multiplyAdd(c, secret, nonce);
    return Bytes.wrap(org.bouncycastle.util.Arrays.concatenate(gamma, c, s));
  }

  /** The output, or empty if the proof is not this key's for this message. */
  public static Optional<Bytes> verify(PublicKey key, byte[] message, Bytes proof) {
    byte[] publicKey = key.toArray();
    Optional<EdwardsPoint> y = EdwardsPoint.decode(publicKey).filter(p -> !p.hasSmallOrder());
    Optional<Proof> parsed = Proof.parse(proof.toArray());
    if (y.isEmpty() || parsed.isEmpty()) {
      return Optional.empty();
    }
    Proof claim = parsed.get();
    EdwardsPoint h = toCurve(publicKey, message);
    EdwardsPoint u = claim.commitment(EdwardsPoint.BASE, y.get());
    EdwardsPoint v = claim.commitment(h, claim.gamma);
    byte[] expected = challenge(publicKey, h.encode(), claim.gamma.encode(), u, v);
    return Arrays.equals(expected, claim.c) ? Optional.of(claim.output()) : Optional.empty();
  }

  /**
   * The output that a proof claims, unverified.
   *
   * @throws IllegalArgumentException if the bytes do not have the form of a proof
   */
  public static Bytes output(Bytes proof) {
    return Proof.parse(proof.toArray())
        .orElseThrow(() -> new IllegalArgumentException("not a VRF proof"))
        .output();
  }

  /** Try and increment. Every input is public, so the number of tries reveals nothing. */
  private static EdwardsPoint toCurve(byte[] publicKey, byte[] message) {
    for (int counter = 0; counter < 256; counter++) {
      byte[] hash = sha512(TO_CURVE, publicKey, message, new byte[] {(byte) counter}, END);
      Optional<EdwardsPoint> point = EdwardsPoint.decode(hash).filter(p -> !p.hasSmallOrder());
      if (point.isPresent()) {
        return point.get().timesCofactor();
      }
    }
    throw new IllegalStateException("256 hashes in a row missed the curve");
  }

  private static byte[] challenge(
      byte[] publicKey, byte[] h, byte[] gamma, EdwardsPoint u, EdwardsPoint v) {
    byte[] hash = sha512(CHALLENGE, publicKey, h, gamma, u.encode(), v.encode(), END);
    return Arrays.copyOf(hash, CHALLENGE_LENGTH);
  }

  private static byte[] sha512(byte[]... parts) {
    SHA512Digest digest = new SHA512Digest();
    for (byte[] part : parts) {
      digest.update(part, 0, part.length);
    }
    byte[] hash = new byte[digest.getDigestSize()];
    digest.doFinal(hash, 0);
    return hash;
  }

  private static final class Proof {
    private final EdwardsPoint gamma;
    private final byte[] c;
    private final byte[] s;

    private Proof(EdwardsPoint gamma, byte[] bytes) {
      this.gamma = gamma;
      this.c = Arrays.copyOfRange(bytes, EdwardsPoint.LENGTH, PROOF_LENGTH - Scalars.LENGTH);
      this.s = Arrays.copyOfRange(bytes, PROOF_LENGTH - Scalars.LENGTH, PROOF_LENGTH);
    }

    static Optional<Proof> parse(byte[] bytes) {
      if (bytes.length != PROOF_LENGTH) {
        return Optional.empty();
      }
      return EdwardsPoint.decode(bytes)
          .map(gamma -> new Proof(gamma, bytes))
          .filter(proof -> Scalars.isReduced(proof.s));
    }

    /** {@code s * base - c * multiple}: the nonce times the base, if the proof is honest. */
    EdwardsPoint commitment(EdwardsPoint base, EdwardsPoint multiple) {
      return EdwardsPoint.sumOfProducts(new EdwardsPoint[] {base, multiple.negate()}, s, c);
    }

    Bytes output() {
      return Bytes.wrap(sha512(OUTPUT, gamma.timesCofactor().encode(), END));
    }
  }
}
