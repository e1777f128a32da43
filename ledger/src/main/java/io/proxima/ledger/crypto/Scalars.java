package io.proxima.ledger.crypto;

import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.math.raw.Nat;
import org.bouncycastle.math.raw.Nat256;
import org.bouncycastle.util.Pack;

/**
 * Little-endian numbers modulo the order of the Ed25519 group. No branch or index depends on a
 * value, which rules out BigInteger.
 */
final class Scalars {
  static final int LENGTH = 32;

  private static final int WORDS = 8;
  private static final int[] ORDER =
      Nat256.fromBigInteger(
          BigInteger.TWO.pow(252).add(new BigInteger("27742317777372353535851937790883648493")));

  private Scalars() {}

  /** A number of any length modulo the order, by long division one bit at a time. */
  static byte[] reduce(byte[] number) {
    int[] remainder = Nat256.create();
    int[] difference = Nat256.create();
    for (int bit = number.length * 8 - 1; bit >= 0; bit--) {
      Nat.shiftUpBit(WORDS, remainder, number[bit >>> 3] >>> (bit & 7) << 31);
      int borrow = Nat256.sub(remainder, ORDER, difference);
      Nat.cmov(WORDS, ~borrow, difference, 0, remainder, 0);
    }
    return Pack.intToLittleEndian(remainder);
  }

  /** {@code a * b + c} modulo the order, for numbers of up to 32 bytes. */
  static byte[] multiplyAdd(byte[] a, byte[] b, byte[] c) {
    int[] sum = Arrays.copyOf(words(c), 2 * WORDS);
    Nat256.mulAddTo(words(a), words(b), sum);
    return reduce(Pack.intToLittleEndian(sum));
  }

  /** For public numbers only: its time depends on the value. */
  static boolean isReduced(byte[] number) {
    return !Nat256.gte(words(number), ORDER);
  }

  private static int[] words(byte[] number) {
    return Pack.littleEndianToInt(Arrays.copyOf(number, LENGTH), 0, WORDS);
  }
}
