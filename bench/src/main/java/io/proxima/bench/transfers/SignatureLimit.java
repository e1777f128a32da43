package io.proxima.bench.transfers;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import io.proxima.bench.run.Parallel;
import io.proxima.bench.run.Testnet;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.value.Hash;
import io.proxima.node.runtime.Signatures;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Provider;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How many Ed25519 signatures the machine can check in a second, doing nothing else. */
final class SignatureLimit {
  private static final String KEY_INFO_PREFIX = "302a300506032b6570032100";
  private static final PrivateKey KEY = Testnet.key("limit", 0);
  private static final byte[] MESSAGE = Hash.ZERO.toArray();
  private static final byte[] SIGNATURE = KEY.sign(Hash.ZERO).toArray();

  private SignatureLimit() {}

  /** The best of the node's verifier and the bare native one with its key parsed beforehand. */
  static double measure() {
    byte[] key = KEY.publicKey().toArray();
    double best =
        rate(thread -> () -> require(Signatures.fastest().verify(MESSAGE, SIGNATURE, key)));
    return Signatures.fastest().equals(SignatureRule.PORTABLE)
        ? best
        : Math.max(best, rate(thread -> bareNative()));
  }

  private static double rate(IntFunction<Runnable> verifiers) {
    int cores = Runtime.getRuntime().availableProcessors();
    return IntStream.range(0, 4)
        .mapToDouble(round -> Parallel.rate(cores, Duration.ofMillis(700), verifiers))
        .max()
        .orElseThrow();
  }

  private static Runnable bareNative() {
    try {
      Provider provider = AmazonCorrettoCryptoProvider.INSTANCE;
      Signature verifier = Signature.getInstance("Ed25519", provider);
      byte[] encoded = HexFormat.of().parseHex(KEY_INFO_PREFIX + KEY.publicKey());
      verifier.initVerify(
          KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(encoded)));
      return () -> {
        try {
          verifier.update(MESSAGE);
          require(verifier.verify(SIGNATURE));
        } catch (GeneralSecurityException e) {
          throw new IllegalStateException(e);
        }
      };
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new IllegalStateException("a good signature was refused");
    }
  }
}
