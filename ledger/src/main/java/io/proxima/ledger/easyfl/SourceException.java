package io.proxima.ledger.easyfl;

/** A mistake in EasyFL source. Lines and columns count from 1. */
public final class SourceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final String problem;

  SourceException(String file, int line, int column, String problem) {
    super(
        "%sline %s, column %s: %s"
            .formatted(file.isEmpty() ? "" : file + ", ", line, column, problem));
    this.line = line;
    this.column = column;
    this.problem = problem;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  /** The message without the position. */
  public String problem() {
    return problem;
  }
}
