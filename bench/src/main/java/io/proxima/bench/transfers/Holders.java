package io.proxima.bench.transfers;

import io.proxima.bench.run.Testnet;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The senders, and the outputs that two rounds of splitting the genesis funds give them. */
final class Holders {
  static final int FAN = 250;

  private final int outputs;
  private final List<PrivateKey> keys;
  private final int splits;
  private final Amount each;
  private final List<TransactionId> splitIds = new ArrayList<>();

  Holders(int senders, int atLeastOutputs) {
    keys = IntStream.range(0, senders).parallel().mapToObj(i -> Testnet.key("sender", i)).toList();
    splits = (atLeastOutputs + FAN - 1) / FAN;
    outputs = splits * FAN;
    each = Testnet.FUNDS.times(9, 10L * outputs);
  }

  int outputCount() {
    return outputs;
  }

  int senderCount() {
    return keys.size();
  }

  /** The owner of an output; numbers beyond the senders wrap round. */
  PrivateKey key(int number) {
    return keys.get(number % keys.size());
  }

  Amount initialBalance(int sender) {
    return each.times(outputs / keys.size() + (sender < outputs % keys.size() ? 1 : 0), 1);
  }

  IdentifiedOutput output(int number) {
    return new IdentifiedOutput(
        splitIds.get(number / FAN).output(number % FAN),
        Outputs.address(key(number).address(), each));
  }

  List<Output> genesisOutputs() {
    List<Output> funds = new ArrayList<>();
    Amount rest = Testnet.FUNDS;
    for (int first = 0; first < splits; first += FAN) {
      Amount amount = splitAmount().times(Math.min(FAN, splits - first), 1).plus(Testnet.FEE);
      funds.add(Outputs.address(key(funds.size()).address(), amount));
      rest = rest.minus(amount);
    }
    funds.add(Outputs.address(Testnet.key("rest", 0).address(), rest));
    return funds;
  }

  /** The transactions that make the outputs, parents first; signed as the stream is read. */
  Stream<Transaction> splits(Genesis genesis, Supplier<Timestamp> now) {
    Ledger ledger = Ledger.of(genesis);
    List<IdentifiedOutput> middle = new ArrayList<>();
    List<Transaction> firstRound = new ArrayList<>();
    for (int root = 0; root * FAN < splits; root++) {
      int count = Math.min(FAN, splits - root * FAN);
      IdentifiedOutput input = genesis.outputs().get(Testnet.SEQUENCERS + root);
      firstRound.add(split(ledger, input, root, count, splitAmount(), now.get()));
      middle.addAll(firstRound.get(root).identifiedOutputs().subList(0, count));
    }
    Stream<Transaction> secondRound =
        IntStream.range(0, splits)
            .mapToObj(
                i -> {
                  Transaction split = split(ledger, middle.get(i), i, FAN, each, now.get());
                  splitIds.add(split.id());
                  return split;
                });
    return Stream.concat(firstRound.stream(), secondRound);
  }

  private Transaction split(
      Ledger ledger, IdentifiedOutput input, int number, int count, Amount amount, Timestamp now) {
    PrivateKey key = key(number);
    TransactionBuilder builder = new TransactionBuilder(ledger, key.publicKey()).consume(input);
    for (int i = 0; i < count; i++) {
      builder.produce(Outputs.address(key(number * FAN + i).address(), amount));
    }
    return builder
        .produce(
            Outputs.tagAlong(
                Genesis.chainId(number % Testnet.SEQUENCERS), key.address(), Testnet.FEE))
        .at(Collections.max(List.of(now, builder.earliest())))
        .build()
        .sign(ledger, key);
  }

  private Amount splitAmount() {
    return each.times(FAN, 1).plus(Testnet.FEE);
  }
}
