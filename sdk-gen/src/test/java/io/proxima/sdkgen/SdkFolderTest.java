package io.proxima.sdkgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdkFolderTest {
  private static final Map<String, String> FIRST = Map.of("a", "one\n", "old/b", "one\n");
  private static final Map<String, String> SECOND = Map.of("a", "two\n", "new/c", "two\n");

  @TempDir Path folder;

  @Test
  void aSecondRunReplacesItsOwnFilesAndKeepsOthers() throws IOException {
    write(FIRST);
    FileTree.write(folder, Map.of("notes", "mine", "a", "one\r\n"));
    write(SECOND);
    assertThat(FileTree.read(folder))
        .containsAllEntriesOf(SECOND)
        .containsOnlyKeys("a", "new/c", "notes", SdkFolder.MANIFEST);
    assertThat(folder.resolve("old")).doesNotExist();
  }

  @Test
  void itIsCurrentUntilAnInputOrAFileChanges() throws IOException {
    assertThat(new SdkFolder(folder).isCurrent(FIRST.toString())).isFalse();
    write(FIRST);
    assertThat(new SdkFolder(folder).isCurrent(FIRST.toString())).isTrue();
    assertThat(new SdkFolder(folder).isCurrent(SECOND.toString())).isFalse();
    Files.delete(folder.resolve("a"));
    assertThat(new SdkFolder(folder).isCurrent(FIRST.toString())).isFalse();
  }

  @Test
  void aRunThatWasCutShortCanBeRepeated() throws IOException {
    write(FIRST);
    FileTree.write(folder, Map.of("a", "two\n"));
    write(SECOND);
    assertThat(FileTree.read(folder)).containsAllEntriesOf(SECOND);
  }

  @Test
  void somebodyElsesFolderIsRefused() throws IOException {
    FileTree.write(folder, Map.of("notes", "mine"));
    assertRefusedUntouched("did not write");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                 | edited                                 | has changes in a
          old/b             | edited                                 | has changes in old/b
          new/c             | mine                                   | has changes in new/c
          .proxima-sdk.json | {"version": 2}                         | a newer release
          .proxima-sdk.json | {"vers                                 | damaged
          .proxima-sdk.json | {"version": 1, "files": {"../x": "0"}} | damaged
          """)
  void nothingIsLost(String path, String text, String reason) throws IOException {
    write(FIRST);
    FileTree.write(folder, Map.of(path, text));
    assertRefusedUntouched(reason);
  }

  private void assertRefusedUntouched(String reason) throws IOException {
    Map<String, String> before = FileTree.read(folder);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> write(SECOND))
        .withMessageContaining(reason);
    assertThat(FileTree.read(folder)).isEqualTo(before);
  }

  private void write(Map<String, String> files) throws IOException {
    new SdkFolder(folder).replace(files, files.toString());
  }
}
