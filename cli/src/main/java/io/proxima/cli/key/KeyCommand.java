package io.proxima.cli.key;

import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import java.nio.file.Path;
import java.security.SecureRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code proxima key}. */
@Command(
    name = "key",
    description = "Create and inspect key files.",
    subcommands = {KeyCommand.New.class, KeyCommand.Show.class})
public final class KeyCommand {
  /** What both subcommands take and print. */
  abstract static class OnKeyFile implements Runnable {
    @Spec CommandSpec spec;
    @Mixin PassphraseOption passphrase;

    @Parameters(paramLabel = "FILE", description = "The key file: Ed25519 in PKCS#8 PEM.")
    Path file;

    @Option(
        names = "--prefix",
        defaultValue = "prx",
        description = "The ledger's address prefix: prx (the default), or prxd on a devnet.")
    String prefix;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    abstract PrivateKey key();

    @Override
    public void run() {
      if (!prefix.matches("[a-z][a-z0-9]*")) {
        throw CommandException.badInput("--prefix takes lower-case letters and digits");
      }
      PublicKey key = key().publicKey();
      String format =
          json ? "{\"publicKey\":\"%s\",\"address\":\"%s\"}%n" : "Public key  %s%nAddress     %s%n";
      spec.commandLine().getOut().printf(format, key, key.address().toBech32(prefix));
    }
  }

  @Command(name = "new", description = "Create a key file that only you can read.")
  static final class New extends OnKeyFile {
    @Option(names = "--unencrypted", description = "Store the key without a passphrase.")
    boolean unencrypted;

    @Override
    PrivateKey key() {
      PrivateKey key = PrivateKey.generate(new SecureRandom());
      if (unencrypted) {
        KeyFile.createUnencrypted(file, key);
      } else {
        KeyFile.create(file, key, passphrase.passphrase());
      }
      return key;
    }
  }

  @Command(name = "show", description = "Print a key's public key and address.")
  static final class Show extends OnKeyFile {
    @Override
    PrivateKey key() {
      return KeyFile.read(file, passphrase.passphrase());
    }
  }
}
