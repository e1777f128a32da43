package io.proxima.node.transport;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Warns when this node's clock disagrees with most of its peers'. */
final class ClockWatch {
  private static final Logger LOG = LoggerFactory.getLogger(ClockWatch.class);
  private static final Duration TOLERANCE = Duration.ofMillis(500);
  private static final Duration REMINDER = Duration.ofMinutes(10);

  private final Clocks clocks;
  private long nextWarning;
  private volatile @Nullable Duration offset;

  ClockWatch(Clocks clocks) {
    this.clocks = clocks;
    this.nextWarning = clocks.now();
  }

  /** The median of the peers' clocks minus ours. */
  Optional<Duration> offset() {
    return Optional.ofNullable(offset);
  }

  /** Takes each peer's newest sample, and returns whether that led to a warning. */
  boolean observe(List<Heartbeat.Sample> samples) {
    if (samples.isEmpty()) {
      offset = null;
      return false;
    }
    Duration median = median(samples.stream().map(Heartbeat.Sample::offset));
    offset = median;
    Duration certain = median(samples.stream().map(Heartbeat.Sample::certainOffset));
    if (certain.abs().compareTo(TOLERANCE) <= 0 || !clocks.reached(nextWarning)) {
      return false;
    }
    nextWarning = clocks.after(REMINDER);
    LOG.warn(
        "This machine's clock is {} ms {} the median of {} peer(s); check its time service",
        median.abs().toMillis(),
        median.isNegative() ? "ahead of" : "behind",
        samples.size());
    return true;
  }

  /** Of two middle values the smaller in size, so that one peer of two cannot raise an alarm. */
  private static Duration median(Stream<Duration> offsets) {
    List<Duration> sorted = offsets.sorted().toList();
    Duration low = sorted.get((sorted.size() - 1) / 2);
    Duration high = sorted.get(sorted.size() / 2);
    return low.abs().compareTo(high.abs()) <= 0 ? low : high;
  }
}
