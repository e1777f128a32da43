package io.proxima.node.transport;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pings one peer, and works out the round trip and the offset of its clock from the answers. */
final class Heartbeat {
  static final Duration INTERVAL = Duration.ofSeconds(5);

  /**
   * One measurement.
   *
   * @param offset the peer's clock minus ours, right to within half the round trip
   */
  record Sample(Duration roundTrip, Duration offset) {
    /** The offset, less whatever the delay could explain. */
    Duration certainOffset() {
      Duration certain = offset.abs().minus(roundTrip.dividedBy(2));
      return certain.isNegative()
          ? Duration.ZERO
          : offset.isNegative() ? certain.negated() : certain;
    }
  }

  private final Clocks clocks;
  private long nextPing;
  private long sentAt;
  private long token;
  private boolean awaitingPong;
  private @Nullable Sample sample;

  Heartbeat(Clocks clocks) {
    this.clocks = clocks;
    this.nextPing = clocks.now();
  }

  Optional<Frame.Ping> duePing() {
    if (!clocks.reached(nextPing)) {
      return Optional.empty();
    }
    nextPing = clocks.after(INTERVAL);
    sentAt = clocks.now();
    awaitingPong = true;
    return Optional.of(new Frame.Ping(++token));
  }

  void answered(Frame.Pong pong) {
    if (awaitingPong && pong.token() == token) {
      awaitingPong = false;
      Duration roundTrip = Duration.ofNanos(clocks.now() - sentAt);
      long ours = clocks.wall().millis() - roundTrip.toMillis() / 2;
      // A clock before 1970 is nonsense, and could overflow the difference.
      sample = new Sample(roundTrip, Duration.ofMillis(Math.max(0, pong.epochMillis()) - ours));
    }
  }

  Optional<Sample> sample() {
    return Optional.ofNullable(sample);
  }
}
