package io.proxima.ledger.genesis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The EasyFL source that this release writes into a new genesis. */
public final class StandardLibrary {
  private static final String SOURCE =
      Stream.of("helpers", "locks", "chain", "sequencer", "delegation", "covenants")
          .map(StandardLibrary::read)
          .collect(Collectors.joining("\n"));

  private StandardLibrary() {}

  public static String source() {
    return SOURCE;
  }

  private static String read(String name) {
    try (InputStream file = StandardLibrary.class.getResourceAsStream(name + ".easyfl")) {
      // The source is hashed into the ledger ID, which a checkout's line endings must not change.
      return new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
