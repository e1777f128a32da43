package io.proxima.node.environment;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does work away from the core's thread. */
public interface Background {
  /**
   * Runs {@code work} elsewhere, and later gives its result to {@code then} on the core's thread.
   */
  <T> void run(Supplier<T> work, Consumer<T> then);

  default void run(Runnable work, Runnable then) {
    run(
        () -> {
          work.run();
          return true;
        },
        done -> then.run());
  }
}
