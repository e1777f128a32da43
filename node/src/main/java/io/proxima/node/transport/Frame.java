package io.proxima.node.transport;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Message;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;

/** What travels over a connection. */
sealed interface Frame {
  /**
   * Opens a connection, first from the dialler and then in answer. Its layout is the same in every
   * protocol version, so that any two releases can tell each other why they part.
   *
   * @param port where the sender accepts peers; 0 if it is not to be advertised
   * @param dialledAt the dialler's clock in milliseconds, different for each of its calls
   * @param snapshot the trusted branch ID, if the dialler wants just a snapshot
   */
  record Hello(
      int oldestVersion,
      int newestVersion,
      Hash ledgerId,
      int port,
      long dialledAt,
      Optional<TransactionId> snapshot)
      implements Frame {
    static final int VERSION = 1;

    Hello(Hash ledgerId, int port, long dialledAt, Optional<TransactionId> snapshot) {
      this(VERSION, VERSION, ledgerId, port, dialledAt, snapshot);
    }

    /** Why a dialler and a listener cannot talk, in words that are right on both sides. */
    static Optional<String> mismatch(Hello dialler, Hello listener) {
      if (dialler.oldestVersion > listener.newestVersion
          || listener.oldestVersion > dialler.newestVersion) {
        return Optional.of(
            "no common protocol version: the dialler speaks %s and the listener %s; upgrade the older"
                .formatted(dialler.versions(), listener.versions()));
      }
      if (!dialler.ledgerId.equals(listener.ledgerId)) {
        return Optional.of(
            "the genesis files differ: the dialler is on ledger %s and the listener on %s"
                .formatted(dialler.ledgerId, listener.ledgerId));
      }
      return Optional.empty();
    }

    private String versions() {
      return oldestVersion + (oldestVersion == newestVersion ? "" : " to " + newestVersion);
    }
  }

  /** Says why the sender hangs up. The reason is made fit for a log, whoever wrote it. */
  record Goodbye(String reason) implements Frame {
    static final int MAX_LENGTH = 400;

    public Goodbye {
      reason = reason.substring(0, Math.min(reason.length(), MAX_LENGTH)).replaceAll("[^ -~]", "?");
    }
  }

  /** A heartbeat. */
  record Ping(long token) implements Frame {}

  /** Answers a heartbeat, with the sender's clock. */
  record Pong(long token, long epochMillis) implements Frame {}

  /** Other peers of the sender. */
  record Contacts(List<Contact> contacts) implements Frame {
    static final int MAX_COUNT = 32;
  }

  /** A node and where it listens. */
  record Contact(NodeId id, InetSocketAddress address) {}

  /** A piece of a snapshot. All are of the full size but the last, which may be empty. */
  record Chunk(Bytes bytes) implements Frame {
    static final int FULL_SIZE = 256 << 10;
  }

  /** A message for the tangle. */
  record Carried(Message message) implements Frame {}
}
