package io.proxima.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program as a process of its own, with all that it prints in a file. */
public record Program(Process process, Path log) implements AutoCloseable {
  public static Program start(Path log, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("-Djava.io.tmpdir=" + log.getParent());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Proxima.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new Program(
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start(),
        log);
  }

  /** Waits until it has printed a label, and returns the word after it. */
  public String awaitValue(String label) {
    Pattern line = Pattern.compile(label + " +(\\S+)\\R");
    return await()
        .atMost(Api.PATIENCE)
        .failFast(() -> assertThat(process.isAlive()).as(output()).isTrue())
        .until(() -> line.matcher(output()).results().findFirst(), Optional::isPresent)
        .orElseThrow()
        .group(1);
  }

  public Api awaitApi() {
    return new Api(URI.create(awaitValue("(?:ready|started) at")));
  }

  public String output() throws IOException {
    return Files.readString(log);
  }

  /** Sends SIGTERM, and waits. */
  public void terminate() {
    process.destroy();
    process.onExit().join();
  }

  /** Sends SIGKILL, and waits. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
