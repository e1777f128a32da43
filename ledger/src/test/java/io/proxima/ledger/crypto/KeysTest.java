package io.proxima.ledger.crypto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.security.SecureRandom;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void hashCoversTheTagAndEveryPart() {
    Hash abc = Hash.fromHex("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(Sha256.of(new byte[] {'a'}, new byte[] {'b', 'c'})).isEqualTo(abc);
    assertThat(Sha256.tagged("ab", new byte[] {'c'})).isEqualTo(abc);
  }

  @Test
  void addressIsTheHashOfThePublicKey() {
    PrivateKey key = PrivateKey.fromSeed(new byte[32]);
    assertThat(key.address().toArray()).isEqualTo(Sha256.of(key.publicKey().toArray()).toArray());
  }

  @Test
  void generatedKeyComesBackFromItsSeedAndDoesNotPrintIt() {
    PrivateKey key = PrivateKey.generate(new SecureRandom());
    assertThat(PrivateKey.fromSeed(key.toSeed())).isEqualTo(key);
    assertThat(PrivateKey.generate(new SecureRandom())).isNotEqualTo(key);
    assertThat(key.toString()).doesNotContain(Bytes.of(key.toSeed()).toHex());
  }

  @Test
  void keysOfAnotherLengthAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PrivateKey.fromSeed(new byte[64]))
        .withMessage("a private key has 32 bytes, not 64");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PublicKey.fromHex("abcd"))
        .withMessage("a public key has 32 bytes, not 2");
  }
}
