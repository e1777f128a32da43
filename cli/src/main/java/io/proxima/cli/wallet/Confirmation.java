package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import java.io.Console;
import picocli.CommandLine.Option;

/** Asks before something that cannot be undone. */
final class Confirmation {
  @Option(
      names = {"-y", "--yes"},
      description = "Go ahead without asking.")
  private boolean given;

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, but for Java 22 to 24.
  void require(String question) {
    if (given) {
      return;
    }
    Console console = System.console();
    String answer = console == null ? null : console.readLine("%s [y/N] ", question);
    if (answer == null) {
      throw CommandException.badInput(
          "there is no terminal to ask on: check the above, and add --yes");
    }
    if (!answer.strip().matches("(?i)y|yes")) {
      throw CommandException.failed("cancelled");
    }
  }
}
