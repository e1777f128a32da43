package io.proxima.ledger.crypto;

import static org.bouncycastle.math.ec.rfc7748.X25519Field.add;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.apm;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.carry;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.mul;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.normalize;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.sqr;
import static org.bouncycastle.math.ec.rfc7748.X25519Field.sub;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.math.ec.rfc7748.X25519Field;

/**
 * A point of edwards25519 in extended coordinates (RFC 8032, section 5.1). The formulas are
 * complete, so only decoding takes a time that depends on its input. Immutable from outside.
 */
final class EdwardsPoint {
  static final int LENGTH = 32;

  private static final int WINDOW_BITS = 4;
  private static final int[] CURVE_D = curveD();

  static final EdwardsPoint BASE =
      decode(HexFormat.of().parseHex("58" + "66".repeat(31))).orElseThrow();

  private final int[] x = X25519Field.create();
  private final int[] y = X25519Field.create();
  private final int[] z = X25519Field.create();
  private final int[] t = X25519Field.create();

  /** The identity. */
  private EdwardsPoint() {
    X25519Field.one(y);
    X25519Field.one(z);
  }

  /** Empty unless the first 32 bytes are the canonical encoding of a point. */
  static Optional<EdwardsPoint> decode(byte[] bytes) {
    EdwardsPoint point = new EdwardsPoint();
    X25519Field.decode255(bytes, point.y);
    int[] numerator = X25519Field.create();
    int[] denominator = X25519Field.create();
    sqr(point.y, numerator);
    mul(numerator, CURVE_D, denominator);
    X25519Field.subOne(numerator);
    X25519Field.addOne(denominator);
    if (!X25519Field.sqrtRatioVar(numerator, denominator, point.x)) {
      return Optional.empty();
    }
    normalize(point.x);
    X25519Field.cnegate((point.x[0] ^ (bytes[LENGTH - 1] >> 7)) & 1, point.x);
    mul(point.x, point.y, point.t);
    boolean canonical = Arrays.equals(encode(point.x, point.y), 0, LENGTH, bytes, 0, LENGTH);
    return canonical ? Optional.of(point) : Optional.empty();
  }

  byte[] encode() {
    int[] inverse = X25519Field.create();
    int[] affineX = X25519Field.create();
    int[] affineY = X25519Field.create();
    X25519Field.inv(z, inverse);
    mul(x, inverse, affineX);
    mul(y, inverse, affineY);
    return encode(affineX, affineY);
  }

  private static byte[] encode(int[] affineX, int[] affineY) {
    normalize(affineX);
    normalize(affineY);
    byte[] bytes = new byte[LENGTH];
    X25519Field.encode(affineY, bytes, 0);
    bytes[LENGTH - 1] |= (byte) (affineX[0] << 7);
    return bytes;
  }

  /** Whether multiplying by the cofactor gives the identity, which then alone has x = 0. */
  boolean hasSmallOrder() {
    int[] multipleX = timesCofactor().x;
    normalize(multipleX);
    return X25519Field.isZeroVar(multipleX);
  }

  EdwardsPoint timesCofactor() {
    Accumulator sum = new Accumulator();
    sum.plus(this);
    sum.twice(3);
    return sum.point;
  }

  EdwardsPoint negate() {
    EdwardsPoint negative = copy();
    X25519Field.negate(x, negative.x);
    X25519Field.negate(t, negative.t);
    return negative;
  }

  /** This point times a little-endian scalar, in a time that depends only on its length. */
  EdwardsPoint times(byte[] scalar) {
    return sumOfProducts(new EdwardsPoint[] {this}, scalar);
  }

  /** The sum of each point times its scalar; the terms share their doublings. */
  static EdwardsPoint sumOfProducts(EdwardsPoint[] points, byte[]... scalars) {
    EdwardsPoint[][] multiples = new EdwardsPoint[points.length][];
    Arrays.setAll(multiples, term -> points[term].smallMultiples());
    Accumulator sum = new Accumulator();
    EdwardsPoint chosen = new EdwardsPoint();
    for (int bit = Scalars.LENGTH * 8 - WINDOW_BITS; bit >= 0; bit -= WINDOW_BITS) {
      sum.twice(WINDOW_BITS);
      for (int term = 0; term < points.length; term++) {
        if (bit / 8 < scalars[term].length) {
          chosen.select(multiples[term], (scalars[term][bit / 8] >> (bit % 8)) & 0x0f);
          sum.plus(chosen);
        }
      }
    }
    return sum.point;
  }

  private EdwardsPoint[] smallMultiples() {
    EdwardsPoint[] multiples = new EdwardsPoint[1 << WINDOW_BITS];
    Accumulator sum = new Accumulator();
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = sum.point.copy();
      sum.plus(this);
    }
    return multiples;
  }

  /** Reads every entry, so that the cache does not reveal which one was taken. */
  private void select(EdwardsPoint[] table, int index) {
    for (int i = 0; i < table.length; i++) {
      assignIf(((i ^ index) - 1) >> 31, table[i]);
    }
  }

  private EdwardsPoint copy() {
    EdwardsPoint copy = new EdwardsPoint();
    copy.assignIf(-1, this);
    return copy;
  }

  private void assignIf(int mask, EdwardsPoint other) {
    X25519Field.cmov(mask, other.x, 0, x, 0);
    X25519Field.cmov(mask, other.y, 0, y, 0);
    X25519Field.cmov(mask, other.z, 0, z, 0);
    X25519Field.cmov(mask, other.t, 0, t, 0);
  }

  /** -121665 / 121666. */
  private static int[] curveD() {
    int[] divisor = X25519Field.create();
    int[] d = X25519Field.create();
    divisor[0] = 121_666;
    X25519Field.invVar(divisor, d);
    mul(d, 121_665, d);
    X25519Field.negate(d, d);
    normalize(d);
    return d;
  }

  /** A running sum that starts at the identity, with the RFC's temporaries under their names. */
  private static final class Accumulator {
    private final EdwardsPoint point = new EdwardsPoint();
    private final int[] a = X25519Field.create();
    private final int[] b = X25519Field.create();
    private final int[] c = X25519Field.create();
    private final int[] d = X25519Field.create();
    private final int[] e = X25519Field.create();
    private final int[] f = X25519Field.create();
    private final int[] g = X25519Field.create();
    private final int[] h = X25519Field.create();

    void plus(EdwardsPoint other) {
      apm(point.y, point.x, b, a);
      apm(other.y, other.x, d, c);
      mul(a, c, a);
      mul(b, d, b);
      add(point.t, point.t, c);
      mul(c, other.t, c);
      mul(c, CURVE_D, c);
      add(point.z, point.z, d);
      mul(d, other.z, d);
      apm(b, a, h, e);
      apm(d, c, g, f);
      finishXyz();
      mul(e, h, point.t);
    }

    /** Doubles one or more times. Doubling does not read t, so only the last round computes it. */
    void twice(int rounds) {
      for (int round = 0; round < rounds; round++) {
        sqr(point.x, a);
        sqr(point.y, b);
        sqr(point.z, c);
        add(c, c, c);
        apm(a, b, h, g);
        add(point.x, point.y, e);
        sqr(e, e);
        sub(h, e, e);
        add(c, g, f);
        // A product's operands may be sums of two elements, but these are sums of more.
        carry(e);
        carry(f);
        finishXyz();
      }
      mul(e, h, point.t);
    }

    private void finishXyz() {
      mul(e, f, point.x);
      mul(g, h, point.y);
      mul(f, g, point.z);
    }
  }
}
