package io.proxima.node.gossip;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Gathers what is to be said to one peer, so that it goes out in a few bounded messages. */
final class Outbox {
  private final Link link;
  private final List<Transaction> pushes = new ArrayList<>();
  private final List<TransactionId> announcements = new ArrayList<>();
  private final List<TransactionId> pulls = new ArrayList<>();

  Outbox(Link link) {
    this.link = link;
  }

  Link link() {
    return link;
  }

  void push(Transaction transaction) {
    pushes.add(transaction);
  }

  void announce(TransactionId id) {
    announcements.add(id);
  }

  void pull(TransactionId id) {
    pulls.add(id);
  }

  /** A slow peer gets only sequencer transactions, from which it can pull the rest. */
  void flushUrgent() {
    if (!pushes.isEmpty()) {
      if (!link.isWritable()) {
        pushes.removeIf(transaction -> !transaction.isSequencer());
      }
      send(link, pushes);
      pushes.clear();
    }
    sendIds(pulls, Message.Pull::new);
  }

  void flushAnnouncements() {
    if (!link.isWritable()) {
      announcements.removeIf(id -> !id.isSequencer());
    }
    sendIds(announcements, Message.Announce::new);
  }

  static void send(Link link, List<Transaction> transactions) {
    int from = 0;
    long bytes = 0;
    for (int end = 1; end <= transactions.size(); end++) {
      bytes += transactions.get(end - 1).size();
      if (end == transactions.size()
          || end - from == Message.MAX_ITEMS
          || bytes >= Message.MAX_BYTES) {
        link.send(new Message.Transactions(List.copyOf(transactions.subList(from, end))));
        from = end;
        bytes = 0;
      }
    }
  }

  private void sendIds(List<TransactionId> ids, Function<List<TransactionId>, Message> message) {
    for (int from = 0; from < ids.size(); from += Message.MAX_ITEMS) {
      int end = Math.min(ids.size(), from + Message.MAX_ITEMS);
      link.send(message.apply(List.copyOf(ids.subList(from, end))));
    }
    ids.clear();
  }
}
