package io.proxima.node.simulation;

import java.util.PriorityQueue;

/** Simulated time: events run in the order of their moments, and then of their scheduling. */
final class Timeline {
  private record Event(long at, long order, Runnable action) {}

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(
          (a, b) -> a.at != b.at ? Long.compare(a.at, b.at) : Long.compare(a.order, b.order));
  private long now;
  private long scheduled;

  /** Milliseconds since the genesis. */
  long now() {
    return now;
  }

  void at(long moment, Runnable action) {
    events.add(new Event(Math.max(moment, now), scheduled++, action));
  }

  void after(long millis, Runnable action) {
    at(now + millis, action);
  }

  void runUntil(long moment) {
    while (!events.isEmpty() && events.element().at <= moment) {
      Event event = events.remove();
      now = event.at;
      event.action.run();
    }
    now = moment;
  }
}
