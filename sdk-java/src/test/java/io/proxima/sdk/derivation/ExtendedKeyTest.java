package io.proxima.sdk.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendedKeyTest {
  private static final ExtendedKey MASTER = fromHex("000102030405060708090a0b0c0d0e0f");

  /** SLIP-10's first test vector for Ed25519. */
  @ParameterizedTest
  @CsvSource({
    "m, 2b4be7f19ee27bbf30c667b642d5f4aa69fd169872f8fc3059c08ebae2eb19e7,"
        + " a4b2856bfec510abab89753fac1ac0e1112364e7d250545963f135f2a33188ed",
    "m/0h, 68e0fe46dfb67e368c75379acec591dad19df3cde26e63b93a8e704f1dade7a3,"
        + " 8c8a13df77a28f3445213a0f432fde644acaa215fc72dcdf300d5efaa85d350c",
    "m/0h/1h, b1d0bad404bf35da785a64ca1ac54b2617211d2777696fbffaf208f746ae84f2,"
        + " 1932a5270f335bed617d5b935c80aedb1a35bd9fc1e31acafd5372c30f5c1187",
    "m/0'/1'/2', 92a5b23c0b8a99e37d07df3fb9966917f5d06e02ddbd909c7e184371463e9fc9,"
        + " ae98736566d30ed0e9d2f4486a64bc95740d89c7db33f52121f8ea8f76ff0fc1",
    "m/0H/1H/2H/2H, 30d1dc7e5fc04c31219ab25a27ae00b50f6fd66622f6e9c913253d6511d1e662,"
        + " 8abae2d66361c879b900d204ad2cc4984fa2aa344dd7ddc46007329ac76c429c",
    "m/0h/1h/2h/2h/1000000000h, 8f94d394a8e8fd6b1bc2f3f49f5c47e385281d5c17e65324b0f62483e37e8793,"
        + " 3c24da049451555d51a7014a37337aa4e12d41e485abccfa46b47dfb2af54b7a"
  })
  void derivesTheStandardsKeys(String path, String secret, String publicKey) {
    PrivateKey key = MASTER.derive(path).privateKey();

    assertThat(Bytes.of(key.toSeed()).toHex()).isEqualTo(secret);
    assertThat(key.publicKey()).hasToString(publicKey);
  }

  /** The last key of its second vector, which has the longest seed and the largest index. */
  @Test
  void derivesAtTheLimits() {
    ExtendedKey master =
        fromHex(
            "fffcf9f6f3f0edeae7e4e1dedbd8d5d2cfccc9c6c3c0bdbab7b4b1aeaba8a5a2"
                + "9f9c999693908d8a8784817e7b7875726f6c696663605d5a5754514e4b484542");

    assertThat(Bytes.of(master.derive("m/0h/2147483647h/1h/2147483646h/2h").privateKey().toSeed()))
        .hasToString("551d333177df541ad876a60ea71f00447931c0a9da16f227c11ea080d7391b8d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0h", "m/0", "m/-1h", "m/2147483648h", "m//0h"})
  void aPathThatIsNotAllHardenedIsRefused(String path) {
    assertThatThrownBy(() -> MASTER.derive(path)).isInstanceOf(IllegalArgumentException.class);
  }

  private static ExtendedKey fromHex(String seed) {
    return ExtendedKey.fromSeed(Bytes.fromHex(seed).toArray());
  }
}
