package io.proxima.node.transport;

import io.proxima.ledger.value.MalformedException;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.LinkListener;
import io.proxima.node.peer.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A connection that carries the tangle's messages, with back-pressure both ways. */
final class PeerLink implements Link, Wire.Receiver {
  private static final Logger LOG = LoggerFactory.getLogger(PeerLink.class);

  /** How long a peer may be silent, or too slow to write to. */
  static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Reading stops above this many undigested bytes, and resumes at half as many. */
  static final long MAX_UNDIGESTED = 4 << 20;

  /** What a message weighs beyond its bytes, so that tiny ones are bounded too. */
  private static final int MESSAGE_OVERHEAD = 1024;

  /** What a link needs from the table that holds it. */
  interface Owner {
    void told(PeerLink link, List<Frame.Contact> contacts);

    void misbehaved(PeerLink link, String reason);

    void ended(PeerLink link, String reason);
  }

  private final Greeting greeting;
  private final Wire wire;
  private final Owner owner;
  private final LinkListener listener;
  private final Clocks clocks;
  private final Heartbeat heartbeat;
  private final Instant since;
  private final String name;
  private final AtomicLong undigested = new AtomicLong();
  private boolean paused;
  private long silentAt;
  private long stuckAt;

  PeerLink(Greeting greeting, Owner owner, LinkListener listener, Clocks clocks) {
    this.greeting = greeting;
    this.wire = greeting.wire();
    this.owner = owner;
    this.listener = listener;
    this.clocks = clocks;
    this.heartbeat = new Heartbeat(clocks);
    this.since = clocks.wall().instant();
    this.name = greeting.peer().abbreviated() + "@" + greeting.address().endpoint();
    this.silentAt = clocks.after(PATIENCE);
    this.stuckAt = silentAt;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void send(Message message) {
    try {
      wire.send(new Frame.Carried(message));
    } catch (MalformedException e) {
      LOG.error("Dropped a message for which peer {} would have banned this node", name, e);
    }
  }

  @Override
  public boolean isWritable() {
    return wire.isWritable();
  }

  @Override
  public void ban(String reason) {
    wire.later(() -> owner.misbehaved(this, reason));
  }

  @Override
  public void received(Frame frame, int size) {
    silentAt = clocks.after(PATIENCE);
    if (frame instanceof Frame.Carried carried) {
      digest(carried.message(), size + MESSAGE_OVERHEAD);
    } else if (frame instanceof Frame.Ping ping) {
      wire.send(new Frame.Pong(ping.token(), clocks.wall().millis()));
    } else if (frame instanceof Frame.Pong pong) {
      heartbeat.answered(pong);
    } else if (frame instanceof Frame.Contacts list) {
      owner.told(this, list.contacts());
    } else {
      malformed("a frame is out of place: " + frame.getClass().getSimpleName());
    }
  }

  @Override
  public void writable() {
    stuckAt = clocks.after(PATIENCE);
  }

  @Override
  public void malformed(String problem) {
    owner.misbehaved(this, problem);
  }

  @Override
  public void closed(String reason) {
    owner.ended(this, reason);
    listener.disconnected(this);
  }

  @Override
  public void tick() {
    if (paused) {
      silentAt = clocks.after(PATIENCE);
    }
    if (wire.isWritable()) {
      writable();
    }
    if (clocks.reached(silentAt)) {
      wire.close("no heartbeat for " + PATIENCE.toSeconds() + " s");
    } else if (clocks.reached(stuckAt)) {
      wire.close("too slow to take messages for " + PATIENCE.toSeconds() + " s");
    } else {
      heartbeat.duePing().ifPresent(wire::send);
    }
  }

  Greeting greeting() {
    return greeting;
  }

  Optional<Heartbeat.Sample> sample() {
    return heartbeat.sample();
  }

  PeerInfo.Session session() {
    return new PeerInfo.Session(
        greeting.isInbound(),
        since,
        sample().map(Heartbeat.Sample::roundTrip).orElse(null),
        sample().map(Heartbeat.Sample::offset).orElse(null),
        wire.traffic().sent(),
        wire.traffic().received());
  }

  private void digest(Message message, long weight) {
    if (undigested.addAndGet(weight) > MAX_UNDIGESTED) {
      paused = true;
      wire.setReading(false);
    }
    listener.received(this, message, () -> digested(weight));
  }

  private void digested(long weight) {
    long left = undigested.addAndGet(-weight);
    if (left <= MAX_UNDIGESTED / 2 && left + weight > MAX_UNDIGESTED / 2) {
      wire.later(this::resume);
    }
  }

  private void resume() {
    if (paused && undigested.get() <= MAX_UNDIGESTED) {
      paused = false;
      wire.setReading(true);
    }
  }
}
