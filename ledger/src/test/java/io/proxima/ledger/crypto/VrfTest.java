package io.proxima.ledger.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.proxima.ledger.value.Bytes;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VrfTest {
  private static final PrivateKey KEY = PrivateKey.fromSeed(Sha256.tagged("prover").toArray());
  private static final byte[] MESSAGE = {1, 2, 3};
  private static final Bytes PROOF = Vrf.prove(KEY, MESSAGE);

  record Example(String secretKey, String publicKey, String alpha, String proof, String output) {}

  /** RFC 9381, appendix B.3. */
  static List<Example> examples() {
    return List.of(
        new Example(
            "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60",
            "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a",
            "",
            "8657106690b5526245a92b003bb079ccd1a92130477671f6fc01ad16f26f723f"
                + "26f8a57ccaed74ee1b190bed1f479d9727d2d0f9b005a6e456a35d4fb0daab12"
                + "68a1b0db10836d9826a528ca76567805",
            "90cf1df3b703cce59e2a35b925d411164068269d7b2d29f3301c03dd757876ff"
                + "66b71dda49d2de59d03450451af026798e8f81cd2e333de5cdf4f3e140fdd8ae"),
        new Example(
            "4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb",
            "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c",
            "72",
            "f3141cd382dc42909d19ec5110469e4feae18300e94f304590abdced48aed593"
                + "3bf0864a62558b3ed7f2fea45c92a465301b3bbf5e3e54ddf2d935be3b67926d"
                + "a3ef39226bbc355bdc9850112c8f4b02",
            "eb4440665d3891d668e7e0fcaf587f1b4bd7fbfe99d0eb2211ccec90496310eb"
                + "5e33821bc613efb94db5e5b54c70a848a0bef4553a41befc57663b56373a5031"),
        new Example(
            "c5aa8df43f9f837bedb7442f31dcb7b166d38535076f094b85ce3a2e0b4458f7",
            "fc51cd8e6218a1a38da47ed00230f0580816ed13ba3303ac5deb911548908025",
            "af82",
            "9bc0f79119cc5604bf02d23b4caede71393cedfbb191434dd016d30177ccbf80"
                + "96bb474e53895c362d8628ee9f9ea3c0e52c7a5c691b6c18c9979866568add7a"
                + "2d41b00b05081ed0f58ee5e31b3a970e",
            "645427e5d00c62a23fb703732fa5d892940935942101e456ecca7bb217c61c45"
                + "2118fec1219202a0edcf038bb6373241578be7217ba85a2687f7a0310b2df19f"));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void matchesTheRfc(Example example) {
    PrivateKey key = PrivateKey.fromSeed(Bytes.fromHex(example.secretKey()).toArray());
    byte[] alpha = Bytes.fromHex(example.alpha()).toArray();
    Bytes proof = Bytes.fromHex(example.proof());
    Bytes output = Bytes.fromHex(example.output());
    assertThat(key.publicKey()).isEqualTo(PublicKey.fromHex(example.publicKey()));
    assertThat(Vrf.prove(key, alpha)).isEqualTo(proof);
    assertThat(Vrf.verify(key.publicKey(), alpha, proof)).contains(output);
    assertThat(Vrf.output(proof)).isEqualTo(output);
  }

  @Test
  void proofHoldsOnlyForItsKeyAndMessage() {
    PublicKey other = PrivateKey.fromSeed(new byte[32]).publicKey();
    assertThat(Vrf.verify(KEY.publicKey(), MESSAGE, PROOF)).contains(Vrf.output(PROOF));
    assertThat(Vrf.verify(other, MESSAGE, PROOF)).isEmpty();
    assertThat(Vrf.verify(KEY.publicKey(), new byte[] {1, 2}, PROOF)).isEmpty();
  }

  @Test
  void everyByteOfAProofMatters() {
    for (int i = 0; i < Vrf.PROOF_LENGTH; i++) {
      byte[] damaged = PROOF.toArray();
      damaged[i] ^= (byte) (1 << (i % 8));
      assertThat(Vrf.verify(KEY.publicKey(), MESSAGE, Bytes.wrap(damaged))).isEmpty();
    }
  }

  @Test
  void proofOfAnotherLengthIsRefused() {
    Bytes longer = Bytes.wrap(Arrays.copyOf(PROOF.toArray(), 81));
    assertThat(Vrf.verify(KEY.publicKey(), MESSAGE, longer)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> Vrf.output(Bytes.EMPTY));
  }

  @Test
  void unreducedScalarIsRefused() {
    byte[] proof = PROOF.toArray();
    BigInteger s = CurveArithmeticTest.number(Arrays.copyOfRange(proof, 48, 80));
    System.arraycopy(
        CurveArithmeticTest.scalar(s.add(CurveArithmeticTest.ORDER)), 0, proof, 48, 32);
    assertThat(Vrf.verify(KEY.publicKey(), MESSAGE, Bytes.wrap(proof))).isEmpty();
  }

  /** The identity is the key of the secret 0: its proof is sound, and its output never varies. */
  @Test
  void keyOfSmallOrderIsRefused() throws Exception {
    byte[] identity = Arrays.copyOf(new byte[] {1}, 32);
    EdwardsPoint h = null;
    for (byte counter = 0; h == null; counter++) {
      byte[] hash = sha512(new byte[] {3, 1}, identity, MESSAGE, new byte[] {counter, 0});
      h = EdwardsPoint.decode(hash).map(EdwardsPoint::timesCofactor).orElse(null);
    }
    byte[] u = EdwardsPoint.BASE.encode();
    byte[] c =
        sha512(new byte[] {3, 2}, identity, h.encode(), identity, u, h.encode(), new byte[1]);
    byte[] proof = Arrays.copyOf(identity, Vrf.PROOF_LENGTH);
    System.arraycopy(c, 0, proof, 32, 16);
    proof[48] = 1;
    assertThat(Vrf.verify(PublicKey.of(identity), MESSAGE, Bytes.wrap(proof))).isEmpty();
  }

  private static byte[] sha512(byte[]... parts) throws Exception {
    return MessageDigest.getInstance("SHA-512")
        .digest(org.bouncycastle.util.Arrays.concatenate(parts));
  }
}
