package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.key.KeyFile;
import io.proxima.cli.key.PassphraseOption;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.sdk.derivation.ExtendedKey;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which key to use. Its file is opened only when it is needed. */
final class KeyOptions {
  @Option(
      names = "--key",
      paramLabel = "FILE",
      defaultValue = "${env:PROXIMA_KEY:-wallet.pem}",
      description = "The key file. By default PROXIMA_KEY, or wallet.pem.")
  private Path file;

  @Option(
      names = "--derive",
      paramLabel = "PATH",
      description =
          "Use the file's key as a SLIP-10 seed, and take the key at a path such as m/0h/7h.")
  private @Nullable String derivation;

  @Mixin private PassphraseOption passphrase;

  private @Nullable PrivateKey key;

  PrivateKey key() {
    if (key == null) {
      if (Files.notExists(file)) {
        throw CommandException.badInput(
            "there is no key at %1$s: name one with --key, or run 'proxima key new %1$s'"
                .formatted(file));
      }
      PrivateKey stored = KeyFile.read(file, passphrase.passphrase());
      key =
          derivation == null
              ? stored
              : ExtendedKey.fromSeed(stored.toSeed()).derive(derivation).privateKey();
    }
    return key;
  }
}
