package io.proxima.node.transport;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Hash;

/** Names a node to its peers: the hash of the key with which it answers TLS handshakes. */
public record NodeId(Hash hash) implements Comparable<NodeId> {
  static NodeId ofKey(byte[] subjectPublicKeyInfo) {
    return new NodeId(Sha256.tagged("proxima/peer", subjectPublicKeyInfo));
  }

  public static NodeId fromHex(String hex) {
    try {
      return new NodeId(Hash.fromHex(hex));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("a node ID is 64 hex digits, not '" + hex + "'", e);
    }
  }

  /** Enough of it to tell peers apart in a log. */
  String abbreviated() {
    return toString().substring(0, 8);
  }

  @Override
  public int compareTo(NodeId other) {
    return hash.compareTo(other.hash);
  }

  @Override
  public String toString() {
    return hash.toHex();
  }
}
