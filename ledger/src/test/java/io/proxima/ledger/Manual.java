package io.proxima.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the docs, so that tests run the examples that readers see. */
public record Manual(String text) {
  public static Manual page(String name) {
    return new Manual(read(Path.of("..", "docs", name)));
  }

  /** Asserts that each block of Java is part of a test's source, but for its layout. */
  public void assertJavaIsQuotedFrom(Class<?> test) {
    String source = read(Path.of("src/test/java", test.getName().replace('.', '/') + ".java"));
    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block));
  }

  /** The contents of each fenced block of a language. */
  public List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** The cells, without code marks, that follow {@code label} in the table row that it starts. */
  public List<String> row(String label) {
    return text.lines()
        .filter(line -> line.startsWith("|"))
        .map(
            line ->
                Stream.of(line.replace("`", "").substring(1).split("\\|"))
                    .map(String::strip)
                    .toList())
        .filter(cells -> cells.get(0).equals(label))
        .map(cells -> cells.subList(1, cells.size()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no table row starts with " + label));
  }

  public long number(String label) {
    return Long.parseLong(row(label).get(0).replace(",", ""));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
