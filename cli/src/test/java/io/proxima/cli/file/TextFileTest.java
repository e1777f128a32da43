package io.proxima.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeFormWithAnyLineEnd(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(TextFile.read(save(mark + "café\r\nb\rc\n", charset))).isEqualTo("café\nb\nc\n");
    }
  }

  @Test
  void aCodePageIsNeverGuessed() throws IOException {
    Path file = save("tea\r\ncafé", "windows-1252");
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContainingAll("line 2", "UTF-8");
    assertThat(TextFile.read(file, Charset.forName("windows-1252"))).isEqualTo("tea\ncafé");
  }

  @Test
  void namesWhyAFileCannotBeRead() throws IOException {
    Path binary = save("PK\3\4\0\0", "UTF-8");
    assertThatThrownBy(() -> TextFile.read(binary)).hasMessageEndingWith("not a text file");
    assertThatThrownBy(() -> TextFile.read(directory.resolve("absent")))
        .hasMessageContaining("absent: no such file");
  }

  private Path save(String text, String charset) throws IOException {
    return Files.write(directory.resolve("text"), text.getBytes(charset));
  }
}
