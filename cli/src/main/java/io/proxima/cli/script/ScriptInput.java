package io.proxima.cli.script;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.TextFile;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.easyfl.SourceException;
import io.proxima.ledger.value.Bytes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import picocli.CommandLine.Parameters;

/** A script that comes from a file, from the command line or from standard input. */
final class ScriptInput {
  private static final String STANDARD_INPUT = "-";

  /** What ends in an extension is no expression, so a mistyped name gets "no such file". */
  private static final Pattern FILE_NAME = Pattern.compile("[^!]*\\.\\w+");

  @Parameters(
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "A file, or else the script itself. Without it, or with -, standard input.")
  private String script = STANDARD_INPUT;

  Bytes compile(Library<?> library) throws IOException {
    try {
      return library.compile(text());
    } catch (SourceException e) {
      throw mistake(e);
    }
  }

  /**
   * Reads hexadecimal digits, which may be spaced or wrapped, and checks that they are a script.
   */
  Bytes bytecode(Library<?> library) throws IOException {
    String digits = text().replaceAll("(?U)\\s", "");
    try {
      Bytes bytecode = Bytes.fromHex(digits);
      library.parse(bytecode);
      return bytecode;
    } catch (IllegalArgumentException e) {
      throw mistake(e);
    }
  }

  private String text() throws IOException {
    if (script.equals(STANDARD_INPUT)) {
      return TextFile.read(System.in, "standard input", null);
    }
    return isFile() ? TextFile.read(Path.of(script)) : script;
  }

  private boolean isFile() {
    return !script.isEmpty() && (new File(script).exists() || FILE_NAME.matcher(script).matches());
  }

  private CommandException mistake(IllegalArgumentException cause) {
    return CommandException.badInput((isFile() ? script + ", " : "") + cause.getMessage());
  }
}
