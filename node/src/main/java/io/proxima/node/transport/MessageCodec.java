package io.proxima.node.transport;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The bytes of the tangle's messages: a type, then the fields. */
final class MessageCodec {
  private static final int STATUS = 16;
  private static final int ANNOUNCE = 17;
  private static final int PULL = 18;
  private static final int TRANSACTIONS = 19;
  private static final int GET_HISTORY = 20;
  private static final int HISTORY_PAGE = 21;

  private MessageCodec() {}

  static void write(Message message, ByteWriter out) {
    if (message instanceof Message.Status status) {
      out.u8(STATUS).bytes(status.latest().toArray()).u64(status.weight().units());
      writeOptionalId(status.anchorProof(), out);
    } else if (message instanceof Message.Announce announce) {
      writeIds(announce.ids(), out.u8(ANNOUNCE));
    } else if (message instanceof Message.Pull pull) {
      writeIds(pull.ids(), out.u8(PULL));
    } else if (message instanceof Message.Transactions batch) {
      writeTransactions(batch.transactions(), out.u8(TRANSACTIONS));
    } else if (message instanceof Message.GetHistory request) {
      writeIds(request.known(), out.u8(GET_HISTORY));
      writeOptionalId(request.after(), out);
    } else {
      writeTransactions(((Message.HistoryPage) message).transactions(), out.u8(HISTORY_PAGE));
    }
  }

  static Message read(int type, ByteReader in) {
    return switch (type) {
      case STATUS -> new Message.Status(readId(in), in.amount(), readOptionalId(in));
      case ANNOUNCE -> new Message.Announce(readIds(in));
      case PULL -> new Message.Pull(readIds(in));
      case TRANSACTIONS -> new Message.Transactions(readTransactions(in));
      case GET_HISTORY -> new Message.GetHistory(readIds(in), readOptionalId(in));
      case HISTORY_PAGE -> new Message.HistoryPage(readTransactions(in));
      default -> throw new MalformedException("the frame type " + type + " is unknown");
    };
  }

  static void writeOptionalId(Optional<TransactionId> id, ByteWriter out) {
    out.u8(id.isPresent() ? 1 : 0);
    id.ifPresent(present -> out.bytes(present.toArray()));
  }

  static Optional<TransactionId> readOptionalId(ByteReader in) {
    return limited(in.u8(), 1) == 0 ? Optional.empty() : Optional.of(readId(in));
  }

  static <T> List<T> readList(int count, int most, Supplier<T> item) {
    List<T> items = new ArrayList<>(limited(count, most));
    while (items.size() < count) {
      items.add(item.get());
    }
    return Collections.unmodifiableList(items);
  }

  static int limited(int count, int most) {
    if (count > most) {
      throw new MalformedException("a count of " + count + " is over the limit of " + most);
    }
    return count;
  }

  private static void writeIds(List<TransactionId> ids, ByteWriter out) {
    out.u16(limited(ids.size(), Message.MAX_ITEMS));
    ids.forEach(id -> out.bytes(id.toArray()));
  }

  private static List<TransactionId> readIds(ByteReader in) {
    return readList(in.u16(), Message.MAX_ITEMS, () -> readId(in));
  }

  private static TransactionId readId(ByteReader in) {
    return TransactionId.of(in.bytes(TransactionId.LENGTH));
  }

  private static void writeTransactions(List<Transaction> transactions, ByteWriter out) {
    out.u16(limited(transactions.size(), Message.MAX_ITEMS));
    transactions.forEach(transaction -> out.u32(transaction.size()).bytes(transaction.toArray()));
  }

  private static List<Transaction> readTransactions(ByteReader in) {
    try {
      return readList(
          in.u16(), Message.MAX_ITEMS, () -> Transaction.parse(in.bytes((int) in.u32())));
    } catch (InvalidTransactionException e) {
      throw new MalformedException("a transaction is malformed: " + e.getMessage());
    }
  }
}
