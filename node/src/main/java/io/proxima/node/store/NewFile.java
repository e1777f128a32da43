package io.proxima.node.store;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Creates files that appear whole or not at all, and never in the place of another. */
public final class NewFile {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private NewFile() {}

  /**
   * Writes a file, and returns once it is on the disk.
   *
   * @throws FileAlreadyExistsException if the name is taken
   */
  public static void write(Path file, Content content) throws IOException {
    create(file, "rw-r--r--", content);
  }

  /** As {@link #write}, but only its owner can read the file, from its first moment. */
  public static void writeSecret(Path file, Content content) throws IOException {
    create(file, "rw-------", content);
  }

  private static void create(Path file, String permissions, Content content) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(file.toString());
    }
    Path directory = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path draft = Files.createTempFile(directory, file.getFileName() + ".", ".partial");
    draft.toFile().deleteOnExit();
    try {
      if (isPosix(directory)) {
        Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      publish(draft, file);
      syncDirectory(directory);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Makes a directory's entries survive a power cut. Windows cannot open one, and need not. */
  public static void syncDirectory(Path directory) throws IOException {
    if (isPosix(directory)) {
      try (FileChannel entries = FileChannel.open(directory)) {
        entries.force(true);
      }
    }
  }

  /** Says what went wrong with a file, which the JDK's commonest messages leave to their type. */
  public static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + " does not exist";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " exists already";
    }
    if (failure instanceof AccessDeniedException) {
      return "no permission for " + failure.getMessage();
    }
    return String.valueOf(failure.getMessage());
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  // Linking fails atomically if the name is taken; a move only looks first.
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (UnsupportedOperationException | FileSystemException noLink) {
      Files.move(draft, file);
    }
  }
}
