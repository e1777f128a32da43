package io.proxima.sdkgen;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs openapi-generator in a JVM of its own, which keeps its libraries off our class path. */
final class OpenApiGenerator {
  private static final String JAR = "openapi-generator-cli.jar";

  private OpenApiGenerator() {}

  /** The files generated from {@code openapi.json}, {@code config.yaml} and {@code templates/}. */
  static Map<String, String> run(Map<String, String> inputs) throws IOException {
    Path jar = FileTree.module().resolveSibling(JAR);
    if (!Files.isRegularFile(jar)) {
      throw new IOException(jar + " is missing: build or install Proxima again");
    }
    Path scratch = Files.createTempDirectory("proxima-sdk");
    try {
      FileTree.write(scratch, inputs);
      execute(jar, scratch);
      Map<String, String> files = FileTree.read(scratch.resolve("out"));
      files.keySet().removeIf(path -> path.startsWith(".openapi-generator"));
      return files;
    } finally {
      FileTree.delete(scratch);
    }
  }

  private static void execute(Path jar, Path scratch) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dlog.level=warn"));
    command.addAll(List.of("-Duser.language=en", "-jar", jar.toString(), "generate"));
    command.addAll(List.of("-i", "openapi.json", "-c", "config.yaml", "-t", "templates"));
    command.addAll(List.of("-o", "out"));
    Process process =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
    try {
      String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("openapi-generator failed: " + summary(log));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the generator was interrupted");
    } finally {
      process.destroy();
    }
  }

  private static String summary(String log) {
    return log.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.matches("(at |\\.\\.\\. |\\[main] WARN|\\| ).*"))
        .map(line -> line.replaceAll("^Exception in thread \\S+ |[\\w.$]+Exception: ", ""))
        .limit(5)
        .collect(Collectors.joining(" "));
  }
}
