package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.ProximaException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every wallet command has: text or JSON to print, and an exit code for each failure. */
abstract class Action implements Callable<Integer> {
  private static final int BAD_REQUEST = 400;
  private static final int SERVER_ERROR = 500;

  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Print JSON, with amounts in base units as in the API.")
  boolean json;

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    try {
      run();
      return ExitCode.OK.status();
    } catch (ProximaException e) {
      throw new CommandException(exitCodeOf(e), Table.printable(e.getMessage() + adviceOn(e)), e);
    }
  }

  /** What to do next, to follow a failure's message. */
  String adviceOn(ProximaException failure) {
    return failure instanceof OutcomeUnknownException
        ? "; follow it with 'proxima wallet status'"
        : "";
  }

  /** Prints the command's result. */
  final void print(Object value, Object text) {
    spec.commandLine().getOut().println(json ? Json.write(value) : text);
  }

  /** Prints what is for people only. Beside JSON, that goes to the error stream. */
  final void tell(Object text) {
    PrintWriter stream = json ? spec.commandLine().getErr() : spec.commandLine().getOut();
    stream.println(text);
    stream.flush();
  }

  static String prox(Amount amount) {
    return amount.toProx() + " PROX";
  }

  private static ExitCode exitCodeOf(ProximaException failure) {
    if (failure instanceof OutcomeUnknownException) {
      return ExitCode.TIMED_OUT;
    }
    int status = failure instanceof ApiException refusal ? refusal.problem().status() : 0;
    if (failure.isRetryable() || status >= SERVER_ERROR) {
      return ExitCode.UNAVAILABLE;
    }
    return status == BAD_REQUEST ? ExitCode.BAD_INPUT : ExitCode.REFUSED;
  }
}
