package io.proxima.cli.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rust,       --package=x,            choose one of",
    "python,     --package=my-sdk,       a name that Python can import",
    "python,     --package=class,        a name that Python can import",
    "typescript, --package=My SDK,       an npm name",
    "Go,         --package=example/../x, a module path",
    "go,         --spec=missing.yaml,    no such file"
  })
  void badInputIsNamedAndNothingIsWritten(String language, String option, String reason) {
    Run run = Run.proxima("sdk", "generate", "-l", language, "-o", folder.resolve("sdk"), option);
    assertThat(run.failed(ExitCode.BAD_INPUT)).contains(reason);
    assertThat(folder).isEmptyDirectory();
  }
}
