package io.proxima.node.peer;

/** A connection to a peer of the same ledger. Messages arrive in order, or the link ends. */
public interface Link {
  /** Names the peer in logs. */
  String name();

  /** Never blocks. A link that is not writable may drop the message. */
  void send(Message message);

  /** False while the peer is too slow to take more. */
  boolean isWritable();

  /** Ends the link because the peer misbehaved, and keeps that peer away for a while. */
  void ban(String reason);
}
