package io.proxima.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.failure.ExitCode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the program in this process. */
public record Run(int status, String out, String err) {
  /** Each argument is passed as its string form, so paths and numbers can be given as they are. */
  public static Run proxima(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Proxima.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** The output of a run that must have succeeded. */
  public String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The one error line of a run that must have failed in this way. */
  public String failed(ExitCode code) {
    assertThat(status).as(err).isEqualTo(code.status());
    assertThat(err).startsWith("proxima: ").hasLineCount(1).doesNotContain("Exception");
    return err.strip();
  }
}
