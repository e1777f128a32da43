package io.proxima.node.transport;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The addresses that a node dials: its static peers, and a bounded number that peers told it. */
final class AddressBook {
  static final int MAX_LEARNT = 256;
  static final int MAX_PER_TELLER = Frame.Contacts.MAX_COUNT;
  private static final int MAX_FAILURES = 3;

  private final Clocks clocks;
  private final int maxOutbound;
  private final Map<String, Target> byEndpoint = new LinkedHashMap<>();

  AddressBook(Clocks clocks, int maxOutbound) {
    this.clocks = clocks;
    this.maxOutbound = maxOutbound;
  }

  /** Adds a static peer, in the place of any other entry for its host and port. */
  void add(PeerAddress address) {
    Target old = byEndpoint.get(address.endpoint());
    if (old != null && old.isStatic() && old.address().equals(address)) {
      return;
    }
    if (old == null && staticPeers().count() >= TransportSettings.MAX_PEERS) {
      throw new IllegalArgumentException(
          "a node has at most " + TransportSettings.MAX_PEERS + " static peers");
    }
    remove(target -> target.equals(old));
    byEndpoint.put(address.endpoint(), new Target(address, null, clocks));
  }

  void learn(NodeId teller, InetAddress tellerAddress, List<Frame.Contact> contacts) {
    Scope scope = Scope.of(tellerAddress);
    long room =
        Math.min(
            MAX_LEARNT - learnt().count(),
            MAX_PER_TELLER - learnt().filter(target -> target.wasToldBy(teller)).count());
    contacts.stream()
        .filter(contact -> scope.mayKnow(contact.address()))
        .map(contact -> PeerAddress.of(contact.address(), contact.id()))
        .filter(address -> !byEndpoint.containsKey(address.endpoint()))
        .limit(room)
        .forEach(
            address -> byEndpoint.put(address.endpoint(), new Target(address, teller, clocks)));
  }

  /** What to dial now. Learnt addresses that are dead or not wanted give up their places. */
  List<Target> due(Predicate<NodeId> unwanted) {
    remove(
        target ->
            !target.isStatic()
                && !target.isBusy()
                && (target.failures() >= MAX_FAILURES
                    || unwanted.test(requireNonNull(target.id()))));
    Predicate<Target> due =
        target -> target.isDue() && (target.id() == null || !unwanted.test(target.id()));
    List<Target> candidates = new ArrayList<>(learnt().filter(due).toList());
    Collections.shuffle(candidates);
    long room = maxOutbound - learnt().filter(Target::isBusy).count();
    return Stream.concat(staticPeers().filter(due), candidates.stream().limit(room)).toList();
  }

  Stream<Target> staticPeers() {
    return byEndpoint.values().stream().filter(Target::isStatic);
  }

  boolean isStatic(NodeId id) {
    return staticPeers().anyMatch(target -> id.equals(target.id()));
  }

  void remove(Predicate<Target> which) {
    for (Target target : byEndpoint.values().stream().filter(which).toList()) {
      target.forget();
      byEndpoint.remove(target.address().endpoint());
    }
  }

  private Stream<Target> learnt() {
    return byEndpoint.values().stream().filter(target -> !target.isStatic());
  }
}
