package io.proxima.node.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.node.store.NewFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file of a node's key: a name, a version and the secret in hex, for its owner alone. */
final class NodeKeyFile {
  private static final String VERSION = "1";
  private static final int MAX_BYTES = 4096;
  private static final Pattern HEADER = Pattern.compile("\\s*proxima-node-key\\s+(\\d{1,9})\\s+");
  private static final Pattern SECRET = Pattern.compile("\\p{XDigit}{64}");

  private NodeKeyFile() {}

  static PrivateKey loadOrCreate(Path file) throws IOException {
    try {
      if (Files.notExists(file)) {
        String secret = HexFormat.of().formatHex(PrivateKey.generate(new SecureRandom()).toSeed());
        String text = "proxima-node-key " + VERSION + "\n" + secret + "\n";
        NewFile.writeSecret(file, out -> out.write(text.getBytes(US_ASCII)));
      }
      PrivateKey key = parse(read(file));
      requireOwnerOnly(file);
      return key;
    } catch (IOException e) {
      throw new IOException("cannot use the node key " + file + ": " + NewFile.explain(e), e);
    }
  }

  // The content is ASCII, so dropping the rest undoes byte-order marks and UTF-16.
  private static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_BYTES), US_ASCII).replaceAll("[^\\x01-\\x7f]", "");
    }
  }

  private static PrivateKey parse(String text) throws IOException {
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new IOException("it does not start with 'proxima-node-key' and a version");
    }
    if (!header.group(1).equals(VERSION)) {
      throw new IOException(
          "it has format " + header.group(1) + ", but this release reads format " + VERSION);
    }
    String secret = text.substring(header.end()).strip();
    if (!SECRET.matcher(secret).matches()) {
      throw new IOException("its second line is not 64 hex digits");
    }
    return PrivateKey.fromSeed(HexFormat.of().parseHex(secret));
  }

  private static void requireOwnerOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (posix != null
        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
            .endsWith("------")) {
      throw new IOException("other users have access to it; run chmod 600 on it");
    }
  }
}
