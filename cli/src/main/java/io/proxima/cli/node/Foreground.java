package io.proxima.cli.node;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;

/** Keeps a command running until Ctrl-C, a termination signal or a failure. */
public final class Foreground {
  private Foreground() {}

  /**
   * Prints the welcome, waits, and throws what made the service fail. After a signal, the JVM's
   * exit is held up until the service has stopped.
   */
  public static void run(
      Runnable stop, CompletableFuture<?> stopped, List<String> welcome, CommandLine command) {
    Runnable onSignal =
        () -> {
          if (!stopped.isDone()) {
            stop.run();
            command.getErr().println("Stopped. The same command resumes this ledger.");
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(onSignal, "shutdown"));
    // In one piece, for scripts that wait for the first line and then read the rest.
    command.getOut().println(String.join(System.lineSeparator(), welcome));
    stopped.join();
  }
}
