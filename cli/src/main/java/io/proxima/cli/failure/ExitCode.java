package io.proxima.cli.failure;

/** What the program's exit status means. */
public enum ExitCode {
  OK(0, "success"),
  FAILED(1, "the command could not be carried out"),
  BAD_INPUT(2, "a wrong option, value or input file"),
  UNAVAILABLE(3, "the node cannot be reached or is busy; try again later"),
  REFUSED(4, "the ledger or the node refused the request"),
  TIMED_OUT(5, "the wait ended before the outcome was known"),
  INTERNAL(70, "a fault in this program");

  private final int status;
  private final String meaning;

  ExitCode(int status, String meaning) {
    this.status = status;
    this.meaning = meaning;
  }

  public int status() {
    return status;
  }

  public String meaning() {
    return meaning;
  }
}
