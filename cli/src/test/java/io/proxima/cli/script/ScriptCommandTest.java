package io.proxima.cli.script;

import static io.proxima.cli.Run.proxima;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptCommandTest {
  @TempDir Path folder;

  /** The first example of the language reference. */
  private Path secretScript() throws Exception {
    String example = Files.readString(Path.of("../docs/easyfl.md")).split("```")[1];
    return Files.writeString(folder.resolve("secret.easyfl"), example);
  }

  @Test
  void compilesAndDecompilesWithTheStandardLibrary() {
    String lock = "addressLock(0x" + "ab".repeat(32) + ")";
    String bytecode = proxima("script", "compile", lock).succeeded();
    assertThat(proxima("script", "decompile", bytecode).succeeded().strip()).isEqualTo(lock);
    assertThat(proxima("script", "decompile", "--json", "0x19 8102\n8103").succeeded().strip())
        .isEqualTo(proxima("script", "compile", "--json", "add(2,3)").succeeded().strip())
        .isEqualTo("{\"bytecode\":\"1981028103\",\"source\":\"add(2, 3)\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsWindowsSavesThem(String charset) throws Exception {
    Path file = folder.resolve("my script");
    Files.writeString(
        file, "\ufeff// caf\u00e9\r\nfunc two: 2\r\nadd(two, 3)\r\n", Charset.forName(charset));
    assertThat(proxima("script", "compile", file).succeeded().strip()).isEqualTo("1981028103");
  }

  @Test
  void readsStandardInput() {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream("1981028103\n".getBytes(UTF_8)));
    try {
      assertThat(proxima("script", "eval", "--bytecode").succeeded().strip())
          .isEqualTo("0x0000000000000005");
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void trueScriptPrintsItsValue() throws Exception {
    assertThat(proxima("script", "eval", secretScript(), "--arg", "0x616263").succeeded().strip())
        .isEqualTo("0xff");
  }

  @Test
  void falseScriptNamesTheCondition() throws Exception {
    Run run = proxima("script", "eval", secretScript(), "--arg", "0x616264");
    assertThat(run.failed(ExitCode.REFUSED)).contains("is false; at equal(blake2b($0), 0xbddd");
    assertThat(run.out().strip()).isEqualTo("0x");
  }

  @Test
  void failingScriptPrintsTheTraceThatTheReferenceShows() throws Exception {
    Run run = proxima("script", "eval", secretScript(), "--arg", "0x6162", "--trace");
    assertThat(run.failed(ExitCode.REFUSED)).contains("the secret is too short");
    assertThat(Files.readAllLines(Path.of("../docs/easyfl.md")))
        .containsSequence((run.out() + run.err()).lines().toList());
  }

  @Test
  void jsonReportsTheValueOrTheFailure() {
    assertThat(proxima("script", "eval", "--json", "not(nil)").succeeded().strip())
        .isEqualTo("{\"result\":\"ff\"}");
    Run run = proxima("script", "eval", "--json", "--trace", "div(1, 0)");
    assertThat(run.status()).isEqualTo(ExitCode.REFUSED.status());
    assertThat(run.out().strip())
        .isEqualTo(
            "{\"error\":\"div: division by zero\",\"failedCondition\":\"div(1, 0) failed\","
                + "\"trace\":[\"div(1, 0) failed\"]}");
  }

  @Test
  void badInputIsNamed() throws Exception {
    Path file = Files.writeString(folder.resolve("typo.easyfl"), "and(\n  Equal(1, 2))");
    assertThat(proxima("script", "compile", file).failed(ExitCode.BAD_INPUT))
        .contains("typo.easyfl, line 2, column 3: unknown function 'Equal'");
    assertThat(proxima("script", "compile", "missing.easyfl").failed(ExitCode.BAD_INPUT))
        .contains("cannot read missing.easyfl");
    assertThat(proxima("script", "decompile", "1981").failed(ExitCode.BAD_INPUT))
        .contains("bad bytecode at offset 1");
    assertThat(proxima("script", "eval", "add($0, $1)", "--arg", "1").failed(ExitCode.BAD_INPUT))
        .contains("needs 2 --arg, but has 1");
    assertThat(proxima("script", "eval", "$0", "--arg", "1000").failed(ExitCode.BAD_INPUT))
        .contains("--arg 1000", "u64/1000");
  }
}
