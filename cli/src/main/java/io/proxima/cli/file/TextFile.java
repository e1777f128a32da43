package io.proxima.cli.file;

import io.proxima.cli.failure.CommandException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, as lines with LF. */
public final class TextFile {
  private static final int MAX_MEBIBYTES = 256;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFile() {}

  /** Refuses a file that is not Unicode, naming the line, since its code page would be a guess. */
  public static String read(Path file) {
    return read(file, null);
  }

  /** Reads a file that is not Unicode in the given code page. */
  public static String read(Path file, @Nullable Charset codePage) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), codePage);
    } catch (IOException e) {
      throw CommandException.cannotRead(file, e);
    }
  }

  /** Reads a stream to its end; {@code name} stands for it in errors. */
  public static String read(InputStream in, String name, @Nullable Charset codePage)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw CommandException.badInput(name + " is larger than " + MAX_MEBIBYTES + " MiB");
    }
    Charset charset = unicodeForm(bytes);
    Decoded decoded = decode(bytes, charset);
    if (!decoded.whole() && codePage != null && charset.equals(StandardCharsets.UTF_8)) {
      charset = codePage;
      decoded = decode(bytes, charset);
    }
    if (decoded.text().indexOf('\0') >= 0) {
      throw CommandException.badInput(name + " is not a text file");
    }
    if (!decoded.whole()) {
      long line = 1 + decoded.text().chars().filter(c -> c == '\n').count();
      throw CommandException.badInput(
          "%s, line %d: this is not %s text; save the file as UTF-8"
              .formatted(name, line, charset));
    }
    return decoded.text();
  }

  private record Decoded(String text, boolean whole) {}

  private static Decoded decode(byte[] bytes, Charset charset) {
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean whole = !charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    while (text.startsWith(BYTE_ORDER_MARK)) {
      text = text.substring(1);
    }
    return new Decoded(text.replace("\r\n", "\n").replace('\r', '\n'), whole);
  }

  /** Without a mark, the zeros around the first character tell, as in YAML and JSON. */
  private static Charset unicodeForm(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }
}
