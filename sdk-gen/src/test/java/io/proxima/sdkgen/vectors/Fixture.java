package io.proxima.sdkgen.vectors;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.time.Instant;

/** The ledger and the people of the vectors. */
final class Fixture {
  static final Ledger LEDGER =
      Ledger.of(hash("ledger"), Instant.EPOCH, Constants.devnet(8), StandardLibrary.source());
  static final PrivateKey SENDER = key("sender");
  static final Address ME = SENDER.address();
  static final Address BOB = key("bob").address();
  static final Address THIEF = key("thief").address();
  static final ChainId TARGET = chain("target");

  private Fixture() {}

  static Hash hash(String name) {
    return Sha256.tagged(name);
  }

  static PrivateKey key(String name) {
    return PrivateKey.fromSeed(hash(name).toArray());
  }

  static ChainId chain(String name) {
    return ChainId.of(hash(name).toArray());
  }

  static TransactionId transactionId(int slot, int number) {
    return TransactionId.of(Timestamp.of(slot, number % 128), false, hash("transaction " + number));
  }

  static OutputId outputId(int slot, int number) {
    return transactionId(slot, number).output(number % 256);
  }

  static String text(Address address) {
    return address.toBech32(LEDGER.constants().addressPrefix());
  }
}
