package io.proxima.node.transport;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An address to dial, and how that has gone so far. */
final class Target {
  private static final Logger LOG = LoggerFactory.getLogger(Target.class);
  private static final Duration FIRST_WAIT = Duration.ofMillis(250);
  static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

  /** A link that lasts this long starts the back-off afresh. */
  private static final Duration STABLE = Duration.ofSeconds(30);

  private final PeerAddress address;
  private final @Nullable NodeId teller;
  private final Clocks clocks;
  private @Nullable NodeId id;
  private @Nullable String lastError;
  private boolean busy;
  private boolean forgotten;
  private int failures;
  private long stableAt;
  private long nextDial;

  /** The teller is the peer from which the address was learnt; a static peer has none. */
  Target(PeerAddress address, @Nullable NodeId teller, Clocks clocks) {
    this.address = address;
    this.teller = teller;
    this.clocks = clocks;
    this.id = address.id();
    this.nextDial = clocks.now();
  }

  PeerAddress address() {
    return address;
  }

  /** The pinned ID, or else the one that answered last. */
  @Nullable NodeId id() {
    return id;
  }

  @Nullable String lastError() {
    return lastError;
  }

  boolean isStatic() {
    return teller == null;
  }

  boolean wasToldBy(NodeId peer) {
    return peer.equals(teller);
  }

  /** Whether it is being dialled, or is connected by such a call. */
  boolean isBusy() {
    return busy;
  }

  boolean isDue() {
    return !busy && clocks.reached(nextDial);
  }

  boolean isForgotten() {
    return forgotten;
  }

  int failures() {
    return failures;
  }

  void forget() {
    forgotten = true;
  }

  void dialling() {
    busy = true;
    stableAt = clocks.after(STABLE);
  }

  void answeredBy(NodeId peer) {
    id = peer;
  }

  void linked() {
    lastError = null;
  }

  void failed(String reason) {
    if (isStatic() && !forgotten && !reason.equals(lastError)) {
      LOG.warn("Cannot connect to peer {}: {}", address.endpoint(), reason);
    }
    ended(reason);
  }

  void ended(String reason) {
    busy = false;
    lastError = reason;
    failures = clocks.reached(stableAt) ? 1 : failures + 1;
    long wait =
        Math.min(FIRST_WAIT.toNanos() << Math.min(failures - 1, 16), LONGEST_WAIT.toNanos());
    // Nodes that lost a peer together should not all come back together.
    nextDial = clocks.now() + ThreadLocalRandom.current().nextLong(wait / 2, wait);
  }
}
