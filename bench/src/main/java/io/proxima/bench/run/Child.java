package io.proxima.bench.run;

import io.proxima.cli.failure.CommandException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a benchmark has started, and the API that it serves. */
public record Child(Process process, Api api, Path log) {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");
  private static final Duration PATIENCE = Duration.ofMinutes(20);

  /** Polls until something holds; fails if the process ends first. */
  public void await(String what, Duration pause, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        throw CommandException.failed("gave up waiting for " + what + ": " + lastLogLine());
      }
      LockSupport.parkNanos(pause.toNanos());
    }
  }

  public Child awaitAnswer(String path) {
    await(path, Duration.ofMillis(25), () -> api.answers(path));
    return this;
  }

  public Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** NaN on a system without {@code /proc}. */
  public double residentMib() {
    try {
      Matcher found =
          RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return found.find() ? Long.parseLong(found.group(1)) / 1024.0 : Double.NaN;
    } catch (IOException e) {
      return Double.NaN;
    }
  }

  private String lastLogLine() {
    try (Stream<String> lines = Files.lines(log)) {
      return lines.reduce("", (earlier, later) -> later);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
