package io.proxima.node.peer;

/** The node's side of its links. A transport may call it from any thread. */
public interface LinkListener {
  void connected(Link link);

  /**
   * Hands over a message.
   *
   * @param done runs once it is digested; the transport stops reading from a peer that has too much
   *     undigested
   */
  void received(Link link, Message message, Runnable done);

  void disconnected(Link link);
}
