package io.proxima.node.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells peers about each other, and notes what they tell, at a bounded rate. */
final class PeerExchange {
  static final Duration INTERVAL = Duration.ofMinutes(1);

  private final boolean enabled;
  private final AddressBook book;
  private final Collection<PeerLink> links;
  private final Clocks clocks;
  private final Set<NodeId> heardThisRound = new HashSet<>();
  private long nextRound;

  /** The links are a live view. */
  PeerExchange(boolean enabled, AddressBook book, Collection<PeerLink> links, Clocks clocks) {
    this.enabled = enabled;
    this.book = book;
    this.links = links;
    this.clocks = clocks;
    this.nextRound = clocks.after(INTERVAL);
  }

  void tick() {
    if (clocks.reached(nextRound)) {
      nextRound = clocks.after(INTERVAL);
      heardThisRound.clear();
      List.copyOf(links).forEach(link -> tell(link.greeting()));
    }
  }

  void tell(Greeting hearer) {
    if (!enabled) {
      return;
    }
    Scope scope = Scope.of(hearer.wire().remote().getAddress());
    List<Frame.Contact> contacts = new ArrayList<>();
    for (PeerLink link : links) {
      Greeting other = link.greeting();
      if (!other.peer().equals(hearer.peer())) {
        other
            .advertised()
            .filter(scope::mayKnow)
            .ifPresent(address -> contacts.add(new Frame.Contact(other.peer(), address)));
      }
    }
    if (!contacts.isEmpty()) {
      Collections.shuffle(contacts);
      hearer
          .wire()
          .send(new Frame.Contacts(contacts.stream().limit(Frame.Contacts.MAX_COUNT).toList()));
    }
  }

  /** Only peers that this node chose are believed: whoever calls could fill the book otherwise. */
  void told(Greeting teller, List<Frame.Contact> contacts) {
    boolean chosen = !teller.isInbound() || book.isStatic(teller.peer());
    if (enabled && chosen && heardThisRound.add(teller.peer())) {
      book.learn(teller.peer(), teller.wire().remote().getAddress(), contacts);
    }
  }
}
