package io.proxima.node.transport;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.time.Instant;

/** A ledger for tests that only carry its transactions. */
final class Samples {
  static final PrivateKey KEY = PrivateKey.fromSeed(new byte[32]);
  static final Ledger LEDGER = startingAt(Instant.EPOCH);

  private Samples() {}

  static Ledger startingAt(Instant start) {
    Constants constants = Constants.defaults();
    return Ledger.of(
        Genesis.builder(constants, start)
            .sequencer("only", KEY, constants.initialSupply(), Amount.ZERO)
            .build());
  }

  static TransactionId id(int slot) {
    return TransactionId.of(Timestamp.of(slot, 0), true, Hash.ZERO);
  }

  /** A transaction that parses, padded by its unlock data to a size. */
  static Transaction transaction(int size) {
    return padded(size - padded(0).size());
  }

  private static Transaction padded(int padding) {
    Output output = Outputs.address(KEY.address(), Amount.prox(1));
    return new TransactionBuilder(LEDGER, KEY.publicKey())
        .at(Timestamp.of(2, 1))
        .consume(new IdentifiedOutput(id(1).output(0), output), Bytes.wrap(new byte[padding]))
        .produce(output)
        .build()
        .withSignature(Bytes.wrap(new byte[64]));
  }
}
