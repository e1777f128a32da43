package io.proxima.bench.inner;

import io.proxima.bench.run.Testnet;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import java.time.Instant;
import java.util.stream.IntStream;

/** A ledger with one sequencer, and outputs to pay from. */
final class Funded {
  static final PrivateKey KEY = Testnet.key("funded", 0);

  final Genesis genesis;
  final Ledger ledger;

  Funded(int outputs) {
    Constants constants = Constants.defaults();
    Amount each = Amount.prox(10);
    GenesisBuilder builder = Genesis.builder(constants, Instant.EPOCH);
    builder.sequencer(
        "s", KEY, constants.initialSupply().minus(each.times(outputs, 1)), Testnet.FEE);
    IntStream.range(0, outputs).forEach(i -> builder.pay(KEY.address(), each));
    genesis = builder.build();
    ledger = Ledger.of(genesis);
  }

  IdentifiedOutput input(int number) {
    return genesis.outputs().get(1 + number);
  }

  /** Its last output is the tag-along. */
  UnsignedTransaction payment(int number) {
    IdentifiedOutput input = input(number);
    return new TransactionBuilder(ledger, KEY.publicKey())
        .at(Timestamp.of(0, 30))
        .consume(input)
        .produce(Outputs.address(Address.of(Hash.ZERO.toArray()), Amount.prox(1)))
        .produce(
            Outputs.address(KEY.address(), input.amount().minus(Amount.prox(1)).minus(Testnet.FEE)))
        .produce(Outputs.tagAlong(Genesis.chainId(0), KEY.address(), Testnet.FEE))
        .build();
  }
}
