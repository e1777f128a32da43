package io.proxima.cli;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line and an exit status. */
final class ErrorLines {
  private ErrorLines() {}

  static int ofUsage(ParameterException failure, String[] arguments) {
    CommandLine command = failure.getCommandLine();
    String advice = "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    String message = String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "");
    if (failure instanceof UnmatchedArgumentException unmatched) {
      // An unknown option's value, or the rest of a URL, may be a secret.
      String word = unmatched.getUnmatched().get(0).replaceFirst("(?s)(=|://).*", "$1...");
      message = "unknown argument '" + word + "'";
      if (!unmatched.getSuggestions().isEmpty()) {
        advice = "did you mean '" + unmatched.getSuggestions().get(0) + "'?";
      }
    } else if (message.equals("Missing required subcommand")) {
      message = "name a subcommand: " + String.join(", ", command.getSubcommands().keySet());
    }
    return print(command, new CommandException(ExitCode.BAD_INPUT, message + " (" + advice + ")"));
  }

  static int ofFailure(Exception failure, CommandLine command, ParseResult parsed) {
    if (Logging.isVerbose()) {
      failure.printStackTrace(command.getErr());
    }
    return print(command, explain(failure));
  }

  private static CommandException explain(Throwable failure) {
    if (failure instanceof CommandException known) {
      return known;
    }
    boolean wrapper =
        failure instanceof CompletionException
            || failure instanceof ExecutionException
            || failure instanceof UncheckedIOException;
    if (wrapper && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    String message = failure.getMessage();
    if (message != null && failure instanceof IllegalArgumentException) {
      return CommandException.badInput(message);
    }
    if (message != null && (failure instanceof IOException || isOurs(failure))) {
      return CommandException.failed(message);
    }
    return new CommandException(
        ExitCode.INTERNAL, "internal error: " + failure + " (--verbose shows where)");
  }

  /** The project's own exceptions all have messages that are written for users. */
  private static boolean isOurs(Throwable failure) {
    return failure.getClass().getName().startsWith("io.proxima.");
  }

  private static int print(CommandLine command, CommandException failure) {
    String line = String.valueOf(failure.getMessage()).strip().replaceAll("\\s*\\R\\s*", " ");
    command.getErr().println("proxima: " + line);
    return failure.exitCode().status();
  }
}
