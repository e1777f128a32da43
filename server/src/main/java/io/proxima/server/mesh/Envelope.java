package io.proxima.server.mesh;

import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.OutputId;
import io.proxima.server.render.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A transaction as the Construction API passes it around. Its inputs are bare IDs, so what the
 * coins hold travels with it, for parsing offline:
 *
 * <pre>version u8 = 1 | n u16 | n × (locked u8 | amount u64) | transaction</pre>
 */
record Envelope<T extends TransactionBody>(List<Intent.Coin> coins, T transaction) {
  private static final int VERSION = 1;
  private static final int COIN_BYTES = 1 + Long.BYTES;

  static Envelope<UnsignedTransaction> readUnsigned(Field field) {
    return read(field, UnsignedTransaction::parse);
  }

  static Envelope<Transaction> readSigned(Field field) {
    return read(field, Transaction::parse);
  }

  String toHex() {
    ByteWriter out = new ByteWriter().u8(VERSION).u16(coins.size());
    coins.forEach(coin -> out.u8(coin.locked() ? 1 : 0).u64(coin.amount().units()));
    return Notation.hex(out.bytes(transaction.toArray()).toArray());
  }

  /** With the fee as the last of its payments. */
  Intent intent() {
    return new Intent(transaction.sender(), coins, transaction.outputs());
  }

  private static <T extends TransactionBody> Envelope<T> read(
      Field field, Function<byte[], T> parser) {
    Envelope<T> envelope;
    try {
      envelope = decode(new ByteReader(field.bytes()), parser);
    } catch (IllegalArgumentException | InvalidTransactionException e) {
      throw field.invalid(
          "is not what /construction/payloads or /construction/combine gave: " + e.getMessage());
    }
    // Whoever signs goes by the operations, so they must leave nothing out.
    if (!envelope.isPlainTransfer()) {
      throw field.invalid("does more than its operations would show");
    }
    return envelope;
  }

  private static <T extends TransactionBody> Envelope<T> decode(
      ByteReader in, Function<byte[], T> parser) {
    int version = in.u8();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "its version is " + version + ", and this release knows " + VERSION);
    }
    int count = in.u16();
    ByteReader described = new ByteReader(in.bytes(count * COIN_BYTES));
    T transaction = parser.apply(in.bytes(in.remaining()));
    if (transaction.inputs().size() != count) {
      throw new IllegalArgumentException("it describes other coins than it spends");
    }
    List<Intent.Coin> coins = new ArrayList<>();
    for (OutputId id : transaction.inputs()) {
      boolean locked = described.u8() != 0;
      coins.add(new Intent.Coin(id, described.amount(), locked));
    }
    return new Envelope<>(coins, transaction);
  }

  private boolean isPlainTransfer() {
    List<Output> outputs = transaction.outputs();
    int last = outputs.size() - 1;
    return last >= 0
        && !transaction.isSequencer()
        && transaction.endorsements().isEmpty()
        && IntStream.range(0, coins.size())
            .allMatch(input -> transaction.unlockData(input).isEmpty())
        && outputs.subList(0, last).stream().allMatch(Intent::isPayment)
        && outputs.get(last).tagAlong().isPresent()
        && outputs.get(last).constraintCount() == 1
        && intent().surplus().signum() == 0;
  }
}
