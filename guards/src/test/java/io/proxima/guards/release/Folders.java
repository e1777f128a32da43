package io.proxima.guards.release;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Hash;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whole folders. */
public final class Folders {
  /** RocksDB needs none of these, and they tell of the machine that wrote them. */
  private static final Pattern INCIDENTAL = Pattern.compile("LOCK|LOG.*|OPTIONS-.*");

  private Folders() {}

  static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  /** The hash of each file that holds data. */
  static Map<Path, Hash> contents(Path folder) throws IOException {
    Map<Path, Hash> hashes = new TreeMap<>();
    for (Path file : files(folder)) {
      hashes.put(folder.relativize(file), Sha256.of(Files.readAllBytes(file)));
    }
    return hashes;
  }

  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !INCIDENTAL.matcher(file.getFileName().toString()).matches())
          .toList();
    }
  }
}
