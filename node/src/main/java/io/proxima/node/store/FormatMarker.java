package io.proxima.node.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A store's format version, in a file of its own: opening a database already rewrites it. */
final class FormatMarker {
  private FormatMarker() {}

  /** Marks a new store. One that has data but no marker could be of any release. */
  static void require(Path directory, int version, boolean isNew) {
    Path marker = directory.resolve("FORMAT");
    try {
      if (!Files.exists(marker)) {
        if (!isNew) {
          throw new StoreException(
              "the database in " + directory + " is unusable: it has lost its FORMAT file");
        }
        create(directory, marker, version);
      }
      String found = Files.readString(marker).strip();
      if (!found.equals(Integer.toString(version))) {
        throw new StoreException(
            "the database in %s has format %s, but this release reads format %d"
                .formatted(directory, found, version));
      }
    } catch (IOException e) {
      throw new StoreException("cannot use " + directory + ": " + e.getMessage(), e);
    }
  }

  private static void create(Path directory, Path marker, int version) throws IOException {
    Files.createDirectories(directory);
    Path draft = marker.resolveSibling("FORMAT.new");
    Files.writeString(draft, version + "\n", StandardOpenOption.CREATE, StandardOpenOption.SYNC);
    Files.move(draft, marker, StandardCopyOption.ATOMIC_MOVE);
    NewFile.syncDirectory(directory);
  }
}
