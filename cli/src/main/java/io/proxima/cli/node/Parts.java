package io.proxima.cli.node;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Things that were started one after another, and stop in the reverse order. */
public final class Parts implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Parts.class);

  private final Deque<AutoCloseable> newestFirst = new ArrayDeque<>();

  public synchronized <T extends AutoCloseable> T add(T part) {
    newestFirst.push(part);
    return part;
  }

  /** A part that fails to stop does not keep the others running. */
  @Override
  public synchronized void close() {
    while (!newestFirst.isEmpty()) {
      AutoCloseable part = newestFirst.pop();
      try {
        part.close();
      } catch (Exception e) {
        LOG.warn("{} did not stop cleanly", part.getClass().getSimpleName(), e);
      }
    }
  }
}
