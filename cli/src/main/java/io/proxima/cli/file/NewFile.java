package io.proxima.cli.file;

import static java.util.Objects.requireNonNull;

import io.proxima.cli.failure.CommandException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Creates a file whole or not at all, durably, and never in place of another. */
public final class NewFile {
  private NewFile() {}

  public static void write(Path file, String text) {
    create(file, text, "rw-r--r--");
  }

  /** Only its owner can read the file, from its first moment. */
  public static void writeSecret(Path file, String text) {
    create(file, text, "rw-------");
  }

  /** Lets a command fail before it asks questions or does work. */
  public static void requireAbsent(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw taken(file);
    }
  }

  private static void create(Path file, String text, String permissions) {
    requireAbsent(file);
    Path directory = requireNonNull(file.toAbsolutePath().getParent());
    boolean posix = directory.getFileSystem().supportedFileAttributeViews().contains("posix");
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      // A temporary file starts out as its owner's alone.
      Path draft = Files.createTempFile(directory, ".", ".draft");
      try {
        if (posix) {
          Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
        }
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        publish(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
      if (posix) {
        try (FileChannel entries = FileChannel.open(directory)) {
          entries.force(true);
        }
      }
    } catch (IOException e) {
      throw CommandException.cannotWrite(file, e);
    }
  }

  /** A link, unlike a rename, fails atomically if the name was taken meanwhile. */
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (FileAlreadyExistsException e) {
      throw taken(file);
    } catch (UnsupportedOperationException | FileSystemException withoutLinks) {
      Files.move(draft, file);
    }
  }

  private static CommandException taken(Path file) {
    return CommandException.failed(file + " already exists, and is never overwritten");
  }
}
