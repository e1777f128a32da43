package io.proxima.node.transport;

import io.proxima.ledger.value.Bytes;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Optional;

/** Who is kept away, by ID and, since IDs are free, by site on the internet. */
final class Bans {
  static final Duration LENGTH = Duration.ofMinutes(10);
  private static final int MAX_COUNT = 4096;

  private record Ban(String reason, String endpoint, Optional<Bytes> site, long until) {}

  private final Clocks clocks;

  /** Oldest first, which is also the order in which they end. */
  private final LinkedHashMap<NodeId, Ban> bans = new LinkedHashMap<>();

  Bans(Clocks clocks) {
    this.clocks = clocks;
  }

  void add(NodeId id, PeerAddress address, Optional<Bytes> site, String reason) {
    bans.remove(id);
    bans.put(id, new Ban(reason, address.endpoint(), site, clocks.after(LENGTH)));
    expire();
  }

  /** Lifts the bans on the node with that ID, and on those last seen at that host and port. */
  void lift(PeerAddress address) {
    bans.remove(address.id());
    bans.values().removeIf(ban -> ban.endpoint.equals(address.endpoint()));
  }

  Optional<String> reasonFor(NodeId id) {
    expire();
    return Optional.ofNullable(bans.get(id)).map(Ban::reason);
  }

  boolean covers(InetAddress address) {
    expire();
    Optional<Bytes> site = Scope.siteOf(address);
    return site.isPresent() && bans.values().stream().anyMatch(ban -> ban.site.equals(site));
  }

  private void expire() {
    Iterator<Ban> oldest = bans.values().iterator();
    while (oldest.hasNext() && (clocks.reached(oldest.next().until) || bans.size() > MAX_COUNT)) {
      oldest.remove();
    }
  }
}
