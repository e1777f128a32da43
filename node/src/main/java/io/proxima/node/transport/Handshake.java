package io.proxima.node.transport;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A new connection, until both sides know who the other is and that they can talk. */
final class Handshake implements Wire.Receiver {
  static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  /** Learns how a handshake ends. */
  interface Outcome {
    /** The peer is compatible. The wire must now be closed or handed over. */
    void greeted(Greeting greeting, Frame.Hello ours);

    void incompatible(Wire wire, String reason);
  }

  private final Wire wire;
  private final Frame.Hello ours;
  private final @Nullable Target target;
  private final Outcome outcome;
  private final Clocks clocks;
  private final long deadline;
  private @Nullable NodeId peer;

  Handshake(Wire wire, Frame.Hello ours, @Nullable Target target, Outcome outcome, Clocks clocks) {
    this.wire = wire;
    this.ours = ours;
    this.target = target;
    this.outcome = outcome;
    this.clocks = clocks;
    this.deadline = clocks.after(TIME_LIMIT);
  }

  @Override
  public void secured(NodeId id) {
    peer = id;
    if (target != null) {
      Optional<String> stranger = target.address().mismatch(id);
      if (stranger.isPresent()) {
        wire.close(stranger.get());
      } else {
        target.answeredBy(id);
        wire.send(ours);
      }
    }
  }

  @Override
  public void received(Frame frame, int size) {
    if (!(frame instanceof Frame.Hello theirs)) {
      malformed("the first frame is not a hello");
      return;
    }
    Frame.Hello dialler = target == null ? theirs : ours;
    Optional<String> mismatch = Frame.Hello.mismatch(dialler, target == null ? ours : theirs);
    if (mismatch.isPresent()) {
      outcome.incompatible(wire, mismatch.get());
    } else {
      outcome.greeted(
          new Greeting(wire, requireNonNull(peer), theirs, dialler.dialledAt(), target), ours);
    }
  }

  @Override
  public void malformed(String problem) {
    wire.close(problem);
  }

  @Override
  public void closed(String reason) {
    if (target != null) {
      target.failed(reason);
    }
  }

  @Override
  public void tick() {
    if (clocks.reached(deadline)) {
      wire.close("the handshake took more than " + TIME_LIMIT.toSeconds() + " s");
    }
  }
}
