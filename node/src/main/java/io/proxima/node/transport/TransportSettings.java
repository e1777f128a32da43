package io.proxima.node.transport;

import java.nio.file.Path;
import java.util.List;

/**
 * How a node meets its peers.
 *
 * @param keyFile the node's identity; created if it is missing
 * @param host the interface to listen on
 * @param port 0 takes any free one
 * @param peers static peers, which are dialled for ever and count against no limit
 * @param peerExchange whether to tell peers about each other, and dial those that they tell of
 * @param maxInbound the most peers that may dial this node
 * @param maxOutbound the most peers to dial of those learnt by peer exchange
 */
public record TransportSettings(
    Path keyFile,
    String host,
    int port,
    List<PeerAddress> peers,
    boolean peerExchange,
    int maxInbound,
    int maxOutbound) {
  public static final String DEFAULT_HOST = "127.0.0.1";
  public static final int DEFAULT_PORT = 9640;
  public static final int DEFAULT_MAX_INBOUND = 64;
  public static final int DEFAULT_MAX_OUTBOUND = 8;

  static final int MAX_PORT = 65_535;
  static final int MAX_PEERS = 1024;

  public TransportSettings {
    if (host.isBlank()) {
      throw new IllegalArgumentException("host must name an interface, such as 0.0.0.0 for all");
    }
    requireAtMost("port", port, MAX_PORT);
    requireAtMost("maxInbound", maxInbound, MAX_PEERS);
    requireAtMost("maxOutbound", maxOutbound, MAX_PEERS);
    requireAtMost("the number of peers", peers.size(), MAX_PEERS);
    peers = List.copyOf(peers);
  }

  /** The defaults, with which only this machine can connect. */
  public static TransportSettings onLoopback(Path keyFile, int port, List<PeerAddress> peers) {
    return new TransportSettings(
        keyFile, DEFAULT_HOST, port, peers, true, DEFAULT_MAX_INBOUND, DEFAULT_MAX_OUTBOUND);
  }

  private static void requireAtMost(String name, int value, int most) {
    if (value < 0 || value > most) {
      throw new IllegalArgumentException(name + " must be from 0 to " + most + ", not " + value);
    }
  }
}
