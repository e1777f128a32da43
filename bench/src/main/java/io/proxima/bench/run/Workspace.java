package io.proxima.bench.run;

import io.proxima.cli.failure.CommandException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary directory and the processes that run in it; closing removes both. */
public final class Workspace implements AutoCloseable {
  private final Path directory;
  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Thread onInterrupt = new Thread(this::cleanUp);

  public Workspace() throws IOException {
    directory = Files.createTempDirectory("proxima-bench");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  public Path resolve(String name) {
    return directory.resolve(name);
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /**
   * Runs the launcher as a user would. The environment's {@code NODE_JAVA_OPTS} can add a profiler.
   */
  public Child proxima(int port, String javaOptions, String... arguments) throws IOException {
    String launcher = System.getProperty("proxima.launcher");
    if (launcher == null) {
      throw CommandException.failed("run this benchmark through the proxima launcher");
    }
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList());
    builder
        .environment()
        .put("JAVA_OPTS", javaOptions + " " + System.getenv().getOrDefault("NODE_JAVA_OPTS", ""));
    return start(builder, port);
  }

  public Child start(ProcessBuilder builder, int port) throws IOException {
    Path log = resolve(port + ".log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    processes.add(process);
    return new Child(process, Api.onPort(port), log);
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
    cleanUp();
  }

  private void cleanUp() {
    processes.forEach(Process::destroy);
    for (Process process : processes) {
      process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join().destroyForcibly();
    }
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
