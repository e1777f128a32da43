package io.proxima.node.transport;

import io.proxima.node.peer.LinkListener;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is connected, and who may be. It lives on the event loop. */
final class PeerTable implements PeerLink.Owner {
  private static final Logger LOG = LoggerFactory.getLogger(PeerTable.class);
  private static final String DROPPED = "dropped by the operator";

  private final NodeId self;
  private final int maxInbound;
  private final LinkListener listener;
  private final Clocks clocks;
  private final Map<NodeId, PeerLink> links = new ConcurrentHashMap<>();
  private final AtomicLong banCount = new AtomicLong();
  private final Bans bans;
  private final AddressBook book;
  private final PeerExchange exchange;
  private final ClockWatch clockWatch;

  PeerTable(NodeId self, TransportSettings settings, LinkListener listener, Clocks clocks) {
    this.self = self;
    this.maxInbound = settings.maxInbound();
    this.listener = listener;
    this.clocks = clocks;
    this.bans = new Bans(clocks);
    this.book = new AddressBook(clocks, settings.maxOutbound());
    this.exchange = new PeerExchange(settings.peerExchange(), book, links.values(), clocks);
    this.clockWatch = new ClockWatch(clocks);
    settings.peers().forEach(book::add);
  }

  /** Why a connection may not become a link, if it may not. */
  Optional<String> objection(Greeting greeting) {
    NodeId peer = greeting.peer();
    if (peer.equals(self)) {
      return Optional.of("both ends have the same node key");
    }
    Optional<String> ban = bans.reasonFor(peer);
    if (ban.isPresent() || greeting.wantsSnapshot()) {
      return ban;
    }
    if (greeting.target() != null && greeting.target().isForgotten()) {
      return Optional.of(DROPPED);
    }
    PeerLink existing = links.get(peer);
    if (existing != null) {
      return greeting.displaces(existing.greeting(), self)
          ? Optional.empty()
          : Optional.of("the nodes are connected already");
    }
    if (greeting.isInbound() && !book.isStatic(peer) && strangersInbound() >= maxInbound) {
      return Optional.of("the listener has no room for more peers");
    }
    return Optional.empty();
  }

  void link(Greeting greeting) {
    disconnect(greeting.peer(), "replaced by a newer connection");
    PeerLink link = new PeerLink(greeting, this, listener, clocks);
    links.put(greeting.peer(), link);
    greeting.wire().handOver(link);
    if (greeting.target() != null) {
      greeting.target().linked();
    }
    LOG.info("Connected to peer {}", link.name());
    listener.connected(link);
    exchange.tell(greeting);
    greeting.wire().tick();
  }

  @Override
  public void told(PeerLink link, List<Frame.Contact> contacts) {
    exchange.told(link.greeting(), contacts);
  }

  @Override
  public void misbehaved(PeerLink link, String reason) {
    NodeId peer = link.greeting().peer();
    if (bans.reasonFor(peer).isEmpty()) {
      LOG.warn("Banned peer {} for {} minutes: {}", link.name(), Bans.LENGTH.toMinutes(), reason);
      banCount.incrementAndGet();
      bans.add(peer, link.greeting().address(), link.greeting().wire().site(), "banned: " + reason);
      disconnect(peer, "banned: " + reason);
    }
  }

  @Override
  public void ended(PeerLink link, String reason) {
    Greeting greeting = link.greeting();
    links.remove(greeting.peer(), link);
    if (greeting.target() != null) {
      greeting.target().ended(reason);
    }
    LOG.info("Disconnected from peer {}: {}", link.name(), reason);
  }

  /** Does the periodic work, and returns what to dial now. */
  List<Target> tick() {
    exchange.tick();
    clockWatch.observe(links.values().stream().flatMap(link -> link.sample().stream()).toList());
    return book.due(
        id -> id.equals(self) || links.containsKey(id) || bans.reasonFor(id).isPresent());
  }

  void add(PeerAddress address) {
    if (self.equals(address.id())) {
      throw new IllegalArgumentException(address + " is this node itself");
    }
    book.add(address);
    bans.lift(address);
  }

  /** Drops the peers whose addresses match, and returns whether there were any. */
  boolean drop(Predicate<PeerAddress> which) {
    List<PeerAddress> found = peers().stream().map(PeerInfo::address).filter(which).toList();
    for (PeerAddress address : found) {
      NodeId id = address.id();
      book.remove(
          target ->
              id != null
                  ? id.equals(target.id())
                  : target.address().endpoint().equals(address.endpoint()));
      if (id != null) {
        bans.add(id, address, Optional.empty(), DROPPED);
        disconnect(id, DROPPED);
      }
    }
    return !found.isEmpty();
  }

  /** The static peers as they were given, then the other connected ones. */
  List<PeerInfo> peers() {
    Stream<PeerInfo> others =
        links.values().stream()
            .filter(link -> !book.isStatic(link.greeting().peer()))
            .sorted(Comparator.comparing(link -> link.greeting().peer()))
            .map(link -> new PeerInfo(link.greeting().address(), false, link.session(), null));
    return Stream.concat(book.staticPeers().map(this::describe), others).toList();
  }

  boolean isBanned(InetAddress address) {
    return bans.covers(address);
  }

  int connectedCount() {
    return links.size();
  }

  long banCount() {
    return banCount.get();
  }

  Optional<Duration> clockOffset() {
    return clockWatch.offset();
  }

  private PeerInfo describe(Target target) {
    NodeId id = target.id();
    PeerAddress address = target.address().withId(id);
    PeerLink link = id == null ? null : links.get(id);
    if (link != null) {
      return new PeerInfo(address, true, link.session(), null);
    }
    String error = Optional.ofNullable(id).flatMap(bans::reasonFor).orElse(target.lastError());
    return new PeerInfo(address, true, null, error);
  }

  private long strangersInbound() {
    return links.values().stream()
        .map(PeerLink::greeting)
        .filter(greeting -> greeting.isInbound() && !book.isStatic(greeting.peer()))
        .count();
  }

  private void disconnect(NodeId peer, String reason) {
    PeerLink link = links.get(peer);
    if (link != null) {
      link.greeting().wire().close(reason);
    }
  }
}
