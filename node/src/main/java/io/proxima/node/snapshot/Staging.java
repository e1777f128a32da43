package io.proxima.node.snapshot;

import static java.util.Objects.requireNonNull;

import io.proxima.node.branch.Schema;
import io.proxima.node.store.NewFile;
import io.proxima.node.store.RocksStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** A directory that is filled beside its place, and takes that place whole or not at all. */
final class Staging implements AutoCloseable {
  private final Path target;
  private final Path draft;

  /** Starts afresh where a killed attempt left its draft. */
  Staging(Path directory) throws IOException {
    Snapshots.requireEmpty(directory);
    target =
        Files.exists(directory) ? directory.toRealPath() : directory.toAbsolutePath().normalize();
    draft = target.resolveSibling(target.getFileName() + ".restoring");
    if (Files.exists(draft)) {
      // Fails if another restore is at work there.
      openStore().close();
      deleteDraft();
    }
  }

  RocksStore openStore() {
    return RocksStore.open(draft, Schema.VERSION, Schema.TABLES);
  }

  /** A rename replaces an empty directory, and fails if something came into it meanwhile. */
  void publish() throws IOException {
    Files.deleteIfExists(target);
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    NewFile.syncDirectory(requireNonNull(target.getParent()));
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(draft)) {
      deleteDraft();
    }
  }

  private void deleteDraft() throws IOException {
    try (Stream<Path> files = Files.walk(draft)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
