package io.proxima.node.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.crypto.Sha256;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeKeyFileTest {
  // The first test vector of RFC 8032, and its public key as a certificate holds it.
  private static final String SECRET =
      "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
  private static final String KEY_INFO =
      "302a300506032b6570032100d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theIdFollowsFromTheFileHoweverItWasSaved(String charset) throws IOException {
    Path file = save("\ufeffproxima-node-key 1\r\n" + SECRET + "\r\n", Charset.forName(charset));

    assertThat(NodeIdentity.loadOrCreate(file).id().hash())
        .isEqualTo(Sha256.tagged("proxima/peer", HexFormat.of().parseHex(KEY_INFO)));
  }

  @ParameterizedTest
  @CsvSource({
    "proxima-node-key 2 " + SECRET + ", has format 2",
    "proxima-node-key 1 " + SECRET + "0, not 64 hex digits",
    SECRET + ", does not start with"
  })
  void aBadFileIsRefusedUntouchedAndUnquoted(String text, String problem) throws IOException {
    Path file = save(text, UTF_8);

    assertThatThrownBy(() -> NodeIdentity.loadOrCreate(file))
        .hasMessageContainingAll(file.toString(), problem)
        .hasMessageNotContaining(SECRET);
    assertThat(file).hasContent(text);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itIsForItsOwnerAlone() throws IOException {
    Path file = directory.resolve("new/node.key");
    NodeIdentity.loadOrCreate(file);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    assertThatThrownBy(() -> NodeIdentity.loadOrCreate(file)).hasMessageContaining("chmod 600");
  }

  private Path save(String text, Charset charset) throws IOException {
    return Files.writeString(Files.createTempFile(directory, "node", ".key"), text, charset);
  }
}
