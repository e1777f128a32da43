package io.proxima.ledger.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.bouncycastle.util.BigIntegers;

/** Holds the constant-time arithmetic to BigInteger's and Bouncy Castle's answers. */
class CurveArithmeticTest {
  static final BigInteger ORDER =
      new BigInteger("1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed", 16);

  static BigInteger number(byte[] littleEndian) {
    return new BigInteger(1, org.bouncycastle.util.Arrays.reverse(littleEndian));
  }

  static byte[] scalar(BigInteger number) {
    return org.bouncycastle.util.Arrays.reverse(BigIntegers.asUnsignedByteArray(32, number));
  }

  @Property(tries = 100, seed = "1")
  void multiplyAddMatchesBigInteger(
      @ForAll @Size(32) byte[] a, @ForAll @Size(32) byte[] b, @ForAll @Size(32) byte[] c) {
    assertThat(number(Scalars.multiplyAdd(a, b, c)))
        .isEqualTo(number(a).multiply(number(b)).add(number(c)).mod(ORDER));
  }

  @Example
  void reductionIsRightAtItsEdges() {
    byte[] largest = scalar(ORDER.subtract(BigInteger.ONE));
    byte[] ones = new byte[64];
    Arrays.fill(ones, (byte) 0xff);
    assertThat(Scalars.reduce(largest)).isEqualTo(largest);
    assertThat(Scalars.reduce(scalar(ORDER))).isEqualTo(new byte[32]);
    assertThat(number(Scalars.reduce(ones))).isEqualTo(number(ones).mod(ORDER));
    assertThat(Scalars.isReduced(largest)).isTrue();
    assertThat(Scalars.isReduced(scalar(ORDER))).isFalse();
  }

  @Property(tries = 50, seed = "1")
  void baseMultiplesAreThePublicKeys(@ForAll @Size(32) byte[] seed) throws Exception {
    BigInteger hash = number(Arrays.copyOf(MessageDigest.getInstance("SHA-512").digest(seed), 32));
    byte[] secret = scalar(hash.clearBit(255).setBit(254).shiftRight(3).shiftLeft(3));
    byte[] publicKey = PrivateKey.fromSeed(seed).publicKey().toArray();
    assertThat(EdwardsPoint.BASE.times(secret).encode()).isEqualTo(publicKey);
    assertThat(EdwardsPoint.decode(publicKey).orElseThrow().encode()).isEqualTo(publicKey);
  }

  @Example
  void onlyCanonicalEncodingsDecode() {
    HexFormat hex = HexFormat.of();
    assertThat(EdwardsPoint.decode(hex.parseHex("01" + "00".repeat(31)))).isPresent();
    assertThat(EdwardsPoint.decode(hex.parseHex("01" + "00".repeat(30) + "80"))).isEmpty();
    assertThat(EdwardsPoint.decode(hex.parseHex("ee" + "ff".repeat(30) + "7f"))).isEmpty();
    assertThat(EdwardsPoint.decode(hex.parseHex("02" + "00".repeat(31)))).isEmpty();
  }
}
