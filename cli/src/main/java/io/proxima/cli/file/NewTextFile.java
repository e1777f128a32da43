package io.proxima.cli.file;

import io.proxima.cli.failure.CommandException;
import io.proxima.node.store.NewFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Creates a text file whole or not at all, durably, and never in place of another. */
public final class NewTextFile {
  private NewTextFile() {}

  public static void write(Path file, String text) {
    create(file, text, /* secret= */ false);
  }

  /** Only its owner can read the file, from its first moment. */
  public static void writeSecret(Path file, String text) {
    create(file, text, /* secret= */ true);
  }

  /** Lets a command fail before it asks questions or does work. */
  public static void requireAbsent(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw CommandException.failed(file + " already exists, and is never overwritten");
    }
  }

  private static void create(Path file, String text, boolean secret) {
    requireAbsent(file);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (secret) {
        NewFile.writeSecret(file, out -> out.write(bytes));
      } else {
        NewFile.write(file, out -> out.write(bytes));
      }
    } catch (IOException e) {
      throw CommandException.cannotWrite(file, e);
    }
  }
}
