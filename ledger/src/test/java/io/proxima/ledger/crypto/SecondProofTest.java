package io.proxima.ledger.crypto;

import static io.proxima.ledger.TestLedger.WHALE;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.Inflation;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sequencer can prove its draw in many ways, and gains nothing by it. */
class SecondProofTest {
  private final TestLedger test = new TestLedger();

  @Test
  void aSecondProofBuysNoSecondDraw() throws NoSuchAlgorithmException {
    Transaction honest = test.branch(WHALE);
    byte[] message = test.stem().output().stem().orElseThrow().vrfMessage(honest.slot());
    Bytes secondProof = proveWithAnotherNonce(WHALE, message);
    Draft second = test.draft(WHALE, honest).unlock(1, secondProof);

    assertThat(secondProof).isNotEqualTo(honest.unlockData(1));
    second.isAccepted();

    // The same stem is the same bonus now, and the same message for the next draw.
    StemLock stem = honest.outputs().get(1).stem().orElseThrow();
    Bytes luckier = Bytes.wrap(sha512(secondProof.toArray()));
    second
        .change(
            1,
            o ->
                o.with(
                    0,
                    new StemLock(
                        stem.coverageDelta(), stem.coverage(), stem.supply(), Hash.ZERO, luckier)))
        .inflate(0, Inflation.bonus(test.constants, luckier))
        .isRejected("the VRF proof does not give this output");
  }

  private static Bytes proveWithAnotherNonce(PrivateKey key, byte[] message)
      throws NoSuchAlgorithmException {
    byte[] secret = Arrays.copyOf(sha512(key.toSeed()), 32);
    secret[0] &= (byte) 0xf8;
    secret[31] = (byte) ((secret[31] & 0x7f) | 0x40);
    byte[] publicKey = key.publicKey().toArray();
    Optional<EdwardsPoint> hashed = Optional.empty();
    for (byte counter = 0; hashed.isEmpty(); counter++) {
      hashed =
          EdwardsPoint.decode(
              sha512(new byte[] {3, 1}, publicKey, message, new byte[] {counter, 0}));
    }
    EdwardsPoint point = hashed.get().timesCofactor();
    byte[] gamma = point.times(secret).encode();
    byte[] nonce = Scalars.reduce(sha512(message));
    byte[] hash =
        sha512(
            new byte[] {3, 2},
            publicKey,
            point.encode(),
            gamma,
            EdwardsPoint.BASE.times(nonce).encode(),
            point.times(nonce).encode(),
            new byte[1]);
    byte[] challenge = Arrays.copyOf(hash, 16);
    return Bytes.wrap(
        new ByteWriter()
            .bytes(gamma)
            .bytes(challenge)
            .bytes(Scalars.multiplyAdd(challenge, secret, nonce))
            .toArray());
  }

  private static byte[] sha512(byte[]... parts) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-512");
    Stream.of(parts).forEach(digest::update);
    return digest.digest();
  }
}
