package io.proxima.node.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClockWatchTest {
  private final ManualTime time = new ManualTime();
  private final ClockWatch watch = new ClockWatch(time.clocks());

  @Test
  void warnsWhenMostPeersDisagreeAndRemindsNowAndThen() {
    assertThat(watch.observe(offsets(20, -900, -800, 0))).isTrue();
    assertThat(watch.offset()).contains(Duration.ofMillis(-800));
    assertThat(watch.observe(offsets(20, -900, -800, 0))).isFalse();
    time.advance(Duration.ofMinutes(10));
    assertThat(watch.observe(offsets(20, -900, -800, 0))).isTrue();
  }

  @Test
  void neitherOneWrongPeerNorASlowLinkRaisesTheAlarm() {
    assertThat(watch.observe(offsets(20, 60_000, 3))).isFalse();
    assertThat(watch.observe(offsets(4000, 1900))).isFalse();
  }

  private static List<Heartbeat.Sample> offsets(int roundTrip, int... millis) {
    return IntStream.of(millis)
        .mapToObj(
            offset -> new Heartbeat.Sample(Duration.ofMillis(roundTrip), Duration.ofMillis(offset)))
        .toList();
  }
}
