package io.proxima.node.transport;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a handshake.
 *
 * @param theirs the peer's hello
 * @param dialledAt the stamp in the dialler's hello
 * @param target what this node dialled; null if the peer called
 */
record Greeting(
    Wire wire, NodeId peer, Frame.Hello theirs, long dialledAt, @Nullable Target target) {

  boolean isInbound() {
    return target == null;
  }

  boolean wantsSnapshot() {
    return isInbound() && theirs.snapshot().isPresent();
  }

  /** Where the peer accepts calls, if it wants that known. */
  Optional<InetSocketAddress> advertised() {
    InetSocketAddress remote = wire.remote();
    return theirs.port() == 0
        ? Optional.empty()
        : Optional.of(
            isInbound() ? new InetSocketAddress(remote.getAddress(), theirs.port()) : remote);
  }

  PeerAddress address() {
    return target == null
        ? PeerAddress.of(advertised().orElse(wire.remote()), peer)
        : target.address().withId(peer);
  }

  /**
   * Of two connections between the same nodes, both keep the one dialled later, and then the one
   * dialled by the lower ID. So a peer that restarts displaces its own dead connection.
   */
  boolean displaces(Greeting other, NodeId self) {
    if (dialledAt != other.dialledAt) {
      return dialledAt > other.dialledAt;
    }
    return dialler(self).compareTo(other.dialler(self)) < 0;
  }

  private NodeId dialler(NodeId self) {
    return isInbound() ? peer : self;
  }
}
