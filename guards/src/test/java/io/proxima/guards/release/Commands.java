package io.proxima.guards.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Proxima;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Runs the program in this process. */
public final class Commands {
  private Commands() {}

  /** Returns what it printed. */
  public static String succeed(Object... arguments) {
    return run(true, arguments);
  }

  /** Returns what it printed. */
  public static String fail(Object... arguments) {
    return run(false, arguments);
  }

  private static String run(boolean success, Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status =
        Proxima.run(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(status == 0).as("status %d: %s", status, text).isEqualTo(success);
    assertThat(text.toString()).doesNotContain("Exception");
    return text.toString();
  }
}
