package io.proxima.cli.node;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.cli.file.TextFile;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.ledger.genesis.Genesis;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where a node keeps everything. One process at a time holds it, until it closes or dies. */
public final class DataDirectory implements AutoCloseable {
  // Closing any channel to a locked file drops the whole process's lock on it.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realPath;
  private final FileChannel lock;
  private @Nullable Genesis genesis;

  private DataDirectory(Path path, Path realPath, FileChannel lock) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
  }

  /** Takes a directory, which is created if need be. */
  public static DataDirectory open(Path path) {
    try {
      if (Files.exists(path) && !Files.isDirectory(path)) {
        throw CommandException.badInput(path + " is a file, not a data directory");
      }
      Path realPath = (Files.exists(path) ? path : Files.createDirectories(path)).toRealPath();
      if (!HELD.add(realPath)) {
        throw inUse(path);
      }
      try {
        return new DataDirectory(path, realPath, lock(path));
      } catch (IOException | CommandException e) {
        HELD.remove(realPath);
        throw e;
      }
    } catch (IOException e) {
      throw CommandException.cannotWrite(path, e);
    }
  }

  /** Takes the directory of a stopped node, for a tool that must not found a new one. */
  public static DataDirectory openExisting(Path path) {
    if (!Files.exists(path.resolve("genesis.yaml"))) {
      throw CommandException.badInput(path + " is not a data directory: it has no genesis.yaml");
    }
    return open(path);
  }

  public Path path() {
    return path;
  }

  /** Whether it is tied to a ledger yet. */
  public boolean isDedicated() {
    return Files.exists(genesisFile());
  }

  /** The genesis of the ledger that it is tied to. */
  public Genesis genesis() {
    if (genesis == null) {
      genesis = GenesisFile.read(genesisFile());
    }
    return genesis;
  }

  /** Ties a new directory to a ledger, and refuses one that holds another. */
  public void dedicateTo(Genesis wanted) {
    if (!isDedicated()) {
      if (Files.exists(database())) {
        throw CommandException.failed(genesisFile() + " is missing: put a copy of it back");
      }
      GenesisFile.create(genesisFile(), wanted);
      genesis = wanted;
    } else if (!genesis().equals(wanted)) {
      throw CommandException.failed(
          "%s holds another ledger, %s, not %s: choose another data directory"
              .formatted(path, genesis().id(), wanted.id()));
    }
  }

  /** The file of a node's identity among its peers. */
  public static Path nodeKeyIn(Path directory) {
    return directory.resolve("node.key");
  }

  public Path database() {
    return path.resolve("ledger");
  }

  public Path index() {
    return path.resolve("index");
  }

  public Path snapshots() {
    return path.resolve("snapshots");
  }

  public Path adminTokenFile() {
    return adminTokenIn(path);
  }

  /** The admin token of a directory that a running node holds. */
  public static Path adminTokenIn(Path directory) {
    return directory.resolve("admin.token");
  }

  /** The token of the administrative operations, which is drawn on first use. */
  String adminToken() {
    if (!Files.exists(adminTokenFile())) {
      byte[] token = new byte[24];
      new SecureRandom().nextBytes(token);
      NewTextFile.writeSecret(adminTokenFile(), HexFormat.of().formatHex(token) + "\n");
    }
    return TextFile.read(adminTokenFile()).strip();
  }

  @Override
  public void close() throws IOException {
    if (lock.isOpen()) {
      lock.close();
      HELD.remove(realPath);
    }
  }

  private Path genesisFile() {
    return path.resolve("genesis.yaml");
  }

  private static FileChannel lock(Path path) throws IOException {
    FileChannel channel =
        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw inUse(path);
    }
    return channel;
  }

  private static CommandException inUse(Path path) {
    return CommandException.failed("the data directory " + path + " is in use by another process");
  }
}
