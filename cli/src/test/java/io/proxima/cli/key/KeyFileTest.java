package io.proxima.cli.key;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.crypto.PrivateKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFileTest {
  // The first key of RFC 8032, as OpenSSL 3.0 writes it.
  private static final String PUBLIC_KEY =
      "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
  private static final String PLAIN =
      """
      -----BEGIN PRIVATE KEY-----
      MC4CAQAwBQYDK2VwBCIEIJ1hsZ3v/VpguoRK9JLsLMREScVpezJpGXA7rAMcrn9g
      -----END PRIVATE KEY-----
      """;
  private static final String ENCRYPTED =
      """
      -----BEGIN ENCRYPTED PRIVATE KEY-----
      MIGbMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjAJOby2FpPoQICCAAw
      DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEFDDcGsPwLIBtCTo4twKG9sEQI1X
      G56h/HJQHIeUtaVozUQuI5bu8BWoNWHFQ94+XnbUXZLgPYgV8KTiyiNxi6wPNliZ
      9RAECp3RzWMCrYL1BBQ=
      -----END ENCRYPTED PRIVATE KEY-----
      """;

  @TempDir Path directory;

  @Test
  void readsAndWritesWhatOpenSslDoes() throws IOException {
    PrivateKey key = KeyFile.read(save("encrypted.pem", ENCRYPTED), Passphrase.of("grüße"));
    assertThat(key.publicKey()).hasToString(PUBLIC_KEY);

    KeyFile.createUnencrypted(directory.resolve("plain.pem"), key);
    assertThat(directory.resolve("plain.pem")).hasContent(PLAIN);
  }

  @Test
  void aNewKeyIsEncryptedAndItsOwnersAlone() throws IOException {
    Path file = directory.resolve("keys/new.pem");
    Path unix = save("unix.txt", "open sesame\n");
    Path windows = save("windows.txt", "\uFEFFopen sesame\r\n");

    String created = proxima("key", "new", file, "--passphrase-file", unix).succeeded();

    assertThat(file).content().startsWith("-----BEGIN ENCRYPTED PRIVATE KEY-----");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(proxima("key", "show", file, "--passphrase-file", windows).succeeded())
        .isEqualTo(created);
  }

  @Test
  void aKeyIsNeverOverwritten() throws IOException {
    Path file = save("key.pem", PLAIN);
    assertThat(proxima("key", "new", file, "--unencrypted").failed(ExitCode.FAILED))
        .contains("already exists");
    assertThat(file).hasContent(PLAIN);
  }

  @Test
  void saysWhatIsWrongWithoutQuotingASecret() throws IOException {
    Path encrypted = save("encrypted.pem", ENCRYPTED);
    Path cut = save("cut.pem", PLAIN.substring(0, 70));
    Path x25519 = save("x25519.pem", PLAIN.replace("K2Vw", "K2Vu"));
    Passphrase wrong = Passphrase.of("hunter2");

    assertThatThrownBy(() -> KeyFile.read(encrypted, wrong))
        .hasMessage("wrong passphrase for " + encrypted + ", or the file is damaged");
    assertThatThrownBy(() -> KeyFile.read(cut, wrong))
        .hasMessage(cut + " is not a private key in PKCS#8 PEM form");
    assertThatThrownBy(() -> KeyFile.read(x25519, wrong)).hasMessageContaining("not Ed25519");
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }
}
