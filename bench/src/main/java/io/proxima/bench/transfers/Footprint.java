package io.proxima.bench.transfers;

import io.proxima.bench.run.Child;
import io.proxima.cli.failure.CommandException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Arrays;

/** What one node takes at one moment, in MiB. */
record Footprint(double heapAfterGc, double resident, double disk) {
  private static final double MIB = 1 << 20;

  static Footprint of(Child node, Path dataDirectory) {
    collectGarbage(node);
    return new Footprint(
        heapBytes(node) / MIB, node.residentMib(), bytesIn(dataDirectory.toFile()) / MIB);
  }

  Footprint max(Footprint other) {
    return new Footprint(
        Math.max(heapAfterGc, other.heapAfterGc),
        Math.max(resident, other.resident),
        Math.max(disk, other.disk));
  }

  private static void collectGarbage(Child node) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    ProcessBuilder command = new ProcessBuilder(jcmd, "" + node.process().pid(), "GC.run");
    try {
      if (command.redirectOutput(Redirect.DISCARD).start().onExit().join().exitValue() != 0) {
        throw CommandException.failed("jcmd could not reach the node at " + node.api().uri());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A full collection leaves all that lives in G1's old generation. */
  private static double heapBytes(Child node) {
    return node.api()
        .send("/metrics", null)
        .body()
        .toUtf8()
        .lines()
        .filter(line -> line.startsWith("jvm_memory_used_bytes") && line.contains("Old Gen"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Unlike a walk of paths, this does not fail when RocksDB removes a file meanwhile. */
  private static long bytesIn(File file) {
    File[] entries = file.listFiles();
    return entries == null
        ? file.length()
        : Arrays.stream(entries).mapToLong(Footprint::bytesIn).sum();
  }
}
