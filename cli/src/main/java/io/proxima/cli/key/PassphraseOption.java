package io.proxima.cli.key;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that opens or creates a key file. */
public final class PassphraseOption {
  @Option(
      names = "--passphrase-file",
      paramLabel = "FILE",
      description =
          "A file whose first line is the key's passphrase. Without it, PROXIMA_PASSPHRASE is"
              + " used, or you are asked.")
  private @Nullable Path file;

  public Passphrase passphrase() {
    return Passphrase.from(file);
  }
}
