package io.proxima.guards.fuzz;

import com.code_intelligence.jazzer.api.BugDetectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Prints the targets' names. */
  public static void main(String[] arguments) {
    System.out.println(String.join(" ", Targets.NAMES));
  }

  /** Takes a target's name, the folder of its corpus, and one to work in. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Targets targets = new Targets(Path.of(arguments[2]));
    // Any other connection stays a finding.
    BugDetectors.allowNetworkConnections(targets::isOwnNode);
    target = targets.named(arguments[0]);
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accept(input);
  }
}
