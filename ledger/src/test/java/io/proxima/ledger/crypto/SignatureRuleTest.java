package io.proxima.ledger.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import io.proxima.ledger.value.Hash;
import java.security.Security;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureRuleTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final PrivateKey KEY = PrivateKey.fromSeed(Sha256.tagged("signer").toArray());
  private static final Hash MESSAGE = Sha256.tagged("message");

  record EdgeCase(String name, boolean valid, String key, String message, String signature) {
    boolean verdict(SignatureRule rule) {
      return rule.verify(HEX.parseHex(message), HEX.parseHex(signature), HEX.parseHex(key));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<EdgeCase> edgeCases() {
    return List.of(
        new EdgeCase(
            "ordinary",
            true,
            "2229966fdd38afeca9f009c82814d8fe2c7f76315f9d8bdcf25c01543cdcc5aa",
            "ccdaebf990d19838b0d7ec0b3e97818ecb96c4dbadbe172296d5234a42b24c6b",
            "675e7b7bb70bd7227863ae3c2196abff76de88b46757b4af1e9bf6d88aafffa5"
                + "195ea18335cc87698c9b1e2a380345eef60b44277d6e3a4728a69a54577fb109"),
        new EdgeCase(
            "s not reduced",
            false,
            "7d6c23f8e7ade4a9b07afeda562074367df53acb7ae9ac48dfebb27ad359c869",
            "54b12eae62d11e887eb0766d1877f8c6eff26b5010af3177d161e79587a766ec",
            "11f4510078ad540e962d0095dc0adcf85664140106076e6d7045149f02ddb898"
                + "7a49423a31f0c8043509528d1723be51ffb4b76f139b8fab4ab27e4c3b990e12"),
        new EdgeCase(
            "torsion in R",
            true,
            "9626a4e4a63b43a725b68dea838671756f9f42409bb9082810211cf12ebb9234",
            "977c090af4e146f6d03110ab86efde139eeabac37a0dde8ef2d3b1925e1302ca",
            "9f8ae1b7a50d494904ab652531ede299b81f9de1db9f16fcc3f14613404b22b0"
                + "646fe12f3584b957c7c7247abbb3da908913cd83cfc3dceacc762d5ac987e707"),
        new EdgeCase(
            "torsion in key, exact equation holds",
            true,
            "8518ca42becc9d591b507c3674023ecd72fed0fa65e23d9f263134d69b736734",
            "5fccd096cf05ae2ec55c4343bc9c2c4859470c014e0c4b25ef13406b01f4da88",
            "d3ed0040e1629848e68653f5350e8e60c9a6198ffacde82af1ea7fa0d0afb7d1"
                + "a78fecf024bbf179d2374932aadf0050f6b13cfbcceff458dd96a3d5b130100c"),
        new EdgeCase(
            "torsion in key, only cofactored holds",
            true,
            "c1ca25f44041cc8e5d41f4cfe313c08442d3a4445b1ba260a6d610ebd0d35e7f",
            "95c10d570943c9995d98750da08c351ac8490f0016bb18917f4cb926b3d75f89",
            "66d8d5aa64d6b04740407acc5c062df3f4e5b8f7f58a57e3a4cd416e9cf17517"
                + "ec8cdd2434bdbf62311d5b728dcce2e14879742274efac1318fb7121e7f1bc01"),
        new EdgeCase(
            "small order key",
            false,
            "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
            "7efbb65765a887bd9a1bc743a2f7867abbdd2fd4f6a12ab16e0a5429c27f2e84",
            "45dc428177c23a75e3bcc397fe4e6d7c9045eda60f74b916b49c8bbbc92c311a"
                + "9d91f919454eeef22f8a155da0e21d9dfa3987069d330012373fd4df638ca706"),
        new EdgeCase(
            "identity key",
            false,
            "0100000000000000000000000000000000000000000000000000000000000000",
            "ddeb7af44ad079f905c7585d9b259e140038703889f8261a7c91123a76295778",
            "693217442bafb87d8c7eb786180a698f47fd8cd1cba30b5b58a3f4322953d87a"
                + "092cdef477cb225849837d721f2afece079fe0efe5e91eb9ec0ff0fcd9432f0b"),
        new EdgeCase(
            "identity R",
            true,
            "6aa60515984ee79df7aaa6bfa938d3b6106134671fbef8eb702a484c23b318b3",
            "4e49c166e65c4cbeed4961f28f44bd15c2678cb951caaa281f5c852b8f9c3cfe",
            "0100000000000000000000000000000000000000000000000000000000000000"
                + "446415ff6de920a9a87cbb50762ab15f12d7bc296f883b60b8958c60b438d903"),
        new EdgeCase(
            "small order R",
            true,
            "40119e9dc9c70b443cca9e426fe850fe13f74e3ac483d0ec7861a993c3c1806d",
            "0a3f78408dbc7836d1dcff4ad6254c804cfd933da08480c30dbf209602097453",
            "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a"
                + "91eeedfa803c979d894bb5916c2bb4a13fd088b6a442876c99422d314726c702"));
  }

  private static AmazonCorrettoCryptoProvider corretto() {
    AmazonCorrettoCryptoProvider provider = AmazonCorrettoCryptoProvider.INSTANCE;
    assumeTrue(provider.getLoadingError() == null, "Corretto does not run on this platform");
    return provider;
  }

  @ParameterizedTest
  @MethodSource("edgeCases")
  void portableRuleDecidesEdgeCases(EdgeCase edge) {
    assertThat(edge.verdict(SignatureRule.PORTABLE)).isEqualTo(edge.valid());
  }

  @ParameterizedTest
  @MethodSource("edgeCases")
  void acceleratedRuleDecidesThemAlike(EdgeCase edge) {
    assertThat(edge.verdict(SignatureRule.accelerated(corretto()))).isEqualTo(edge.valid());
  }

  /** With a key of small order, R = B and S = 1 fit one message in eight or more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000000000000000000000000000000000000000000000000000000000000000",
        "0100000000000000000000000000000000000000000000000000000000000000",
        "ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
        "edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
        "eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
        "c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
        "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05"
      })
  void noEncodingOfASmallOrderKeyVerifies(String y) {
    SignatureRule accelerated = SignatureRule.accelerated(corretto());
    byte[] signature = Arrays.copyOf(EdwardsPoint.BASE.encode(), 64);
    signature[32] = 1;
    byte[] key = HEX.parseHex(y);
    for (int attempt = 0; attempt < 128; attempt++) {
      key[31] ^= (byte) 0x80;
      byte[] message = {(byte) attempt};
      assertThat(accelerated.verify(message, signature, key)).isFalse();
      assertThat(SignatureRule.PORTABLE.verify(message, signature, key)).isFalse();
    }
  }

  @Test
  void fastPathConfirmsAnOrdinarySignatureAfterEachDamagedOne() {
    FastVerifier fast = FastVerifier.of(corretto());
    SignatureRule accelerated = SignatureRule.accelerated(corretto());
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      byte[][] parts = {MESSAGE.toArray(), KEY.sign(MESSAGE).toArray(), KEY.publicKey().toArray()};
      assertThat(fast.confirms(parts[0], parts[1], parts[2])).isTrue();
      byte[] damaged = parts[round % 3];
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      assertThat(fast.confirms(parts[0], parts[1], parts[2])).isFalse();
      assertThat(accelerated.verify(parts[0], parts[1], parts[2])).isFalse();
    }
  }

  @Test
  void wrongLengthsAreInvalid() {
    byte[] message = MESSAGE.toArray();
    byte[] signature = KEY.sign(MESSAGE).toArray();
    byte[] key = KEY.publicKey().toArray();
    assertThat(SignatureRule.PORTABLE.verify(message, signature, key)).isTrue();
    assertThat(SignatureRule.PORTABLE.verify(message, Arrays.copyOf(signature, 65), key)).isFalse();
    assertThat(SignatureRule.PORTABLE.verify(message, signature, Arrays.copyOf(key, 33))).isFalse();
    assertThat(SignatureRule.PORTABLE.verify(message, new byte[0], new byte[0])).isFalse();
  }

  @Test
  void providerWithoutEd25519IsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SignatureRule.accelerated(Security.getProvider("SUN")))
        .withMessageContaining("SUN cannot verify");
  }
}
