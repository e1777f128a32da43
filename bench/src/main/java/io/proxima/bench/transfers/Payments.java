package io.proxima.bench.transfers;

import io.proxima.bench.run.Parallel;
import io.proxima.bench.run.Testnet;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Signed payments of 1 PROX with change, each from a random output to a random other sender. */
final class Payments {
  static final Amount AMOUNT = Amount.prox(1);

  private final Holders holders;
  private final Ledger ledger;
  private final int[] inputs;
  private final int[] recipients;
  private final byte[][] hex;
  private final Map<TransactionId, Integer> numbers;

  Payments(Holders holders, Ledger ledger, int count) {
    this.holders = holders;
    this.ledger = ledger;
    SplittableRandom random = new SplittableRandom(1);
    inputs = IntStream.range(0, holders.outputCount()).toArray();
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i, inputs.length);
      int swapped = inputs[other];
      inputs[other] = inputs[i];
      inputs[i] = swapped;
    }
    recipients = random.ints(count, 0, holders.senderCount()).toArray();
    hex = new byte[count][];
    numbers = new ConcurrentHashMap<>(2 * count);
  }

  /** Signs them all, stamped for a steady rate, and returns when the first is due. */
  Instant sign(double perSecond, ProgressBars progress) {
    int cores = Runtime.getRuntime().availableProcessors();
    IntFunction<Runnable> trial = thread -> () -> payment(0, Timestamp.of(1, 0));
    Parallel.rate(cores, Duration.ofSeconds(2), trial);
    double signedPerSecond = Parallel.rate(cores, Duration.ofSeconds(1), trial);
    Instant start = Instant.now().plusMillis((long) (1_200.0 * count() / signedPerSecond));
    for (int from = 0; from < count(); from += 20_000) {
      IntStream.range(from, Math.min(count(), from + 20_000))
          .parallel()
          .forEach(
              i -> {
                Transaction payment =
                    payment(
                        i, ledger.timestampAt(start.plusMillis((long) (1_000.0 * i / perSecond))));
                hex[i] =
                    HexFormat.of().formatHex(payment.toArray()).getBytes(StandardCharsets.US_ASCII);
                numbers.put(payment.id(), i);
              });
      progress.report("Signing", numbers.size(), count());
    }
    return start;
  }

  int count() {
    return hex.length;
  }

  byte[] hex(int payment) {
    return hex[payment];
  }

  /** The number of a payment, or -1 for any other transaction. */
  int numberOf(TransactionId id) {
    return numbers.getOrDefault(id, -1);
  }

  int sender(int payment) {
    return inputs[payment] % holders.senderCount();
  }

  int recipient(int payment) {
    return recipients[payment];
  }

  private Transaction payment(int number, Timestamp at) {
    PrivateKey key = holders.key(inputs[number]);
    IdentifiedOutput input = holders.output(inputs[number]);
    return new TransactionBuilder(ledger, key.publicKey())
        .at(at)
        .consume(input)
        .produce(Outputs.address(holders.key(recipients[number]).address(), AMOUNT))
        .produce(Outputs.address(key.address(), input.amount().minus(AMOUNT).minus(Testnet.FEE)))
        .produce(
            Outputs.tagAlong(
                Genesis.chainId(number % Testnet.SEQUENCERS), key.address(), Testnet.FEE))
        .build()
        .sign(ledger, key);
  }
}
