package io.proxima.cli.key;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.TextFile;
import java.io.Console;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a key file's passphrase comes from. It is asked for only if it is needed. */
public final class Passphrase {
  private static final String VARIABLE = "PROXIMA_PASSPHRASE";

  private final Supplier<Optional<String>> stored;

  private Passphrase(Supplier<Optional<String>> stored) {
    this.stored = stored;
  }

  public static Passphrase of(String text) {
    return new Passphrase(() -> Optional.of(text));
  }

  /** The first line of the file if there is one, else the environment, else a prompt. */
  public static Passphrase from(@Nullable Path file) {
    return new Passphrase(
        () ->
            file == null
                ? Optional.ofNullable(System.getenv(VARIABLE))
                : Optional.of(TextFile.read(file).lines().findFirst().orElse("")));
  }

  char[] toOpen(Path keyFile) {
    return stored
        .get()
        .map(String::toCharArray)
        .orElseGet(() -> ask(keyFile, "Passphrase for %s: "));
  }

  char[] toProtect(Path keyFile) {
    char[] chosen = stored.get().map(String::toCharArray).orElseGet(() -> askTwice(keyFile));
    if (chosen.length == 0) {
      throw CommandException.badInput("the passphrase is empty");
    }
    return chosen;
  }

  private static char[] askTwice(Path keyFile) {
    char[] first = ask(keyFile, "New passphrase for %s: ");
    if (!Arrays.equals(first, ask(keyFile, "Repeat it for %s: "))) {
      throw CommandException.badInput("the two passphrases differ");
    }
    return first;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, but for Java 22 to 24.
  private static char[] ask(Path keyFile, String prompt) {
    Console console = System.console();
    char[] typed = console == null ? null : console.readPassword(prompt, keyFile);
    if (typed == null) {
      throw CommandException.badInput(
          "%s needs a passphrase: name a passphrase file, set %s, or run this in a terminal"
              .formatted(keyFile, VARIABLE));
    }
    return typed;
  }
}
