package io.proxima.ledger.easyfl;

/** Cuts source into tokens, leaving out white space and comments. */
final class Lexer {
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final String file;
  private final String source;
  private int position;
  private int line = 1;
  private int column = 1;
  private int lineOfLastToken;

  Lexer(String file, String source) {
    this.file = file;
    this.source = source;
  }

  Token next() {
    skipBlanks();
    int start = position;
    int startColumn = column;
    // A colon ends a name, but may be part of a message.
    String punctuation = source.startsWith(Literals.MESSAGE, start) ? "()," : "(),:";
    if (!atEnd() && punctuation.indexOf(current()) >= 0) {
      advance();
    } else {
      while (!atEnd() && !atBlank() && !atComment() && punctuation.indexOf(current()) < 0) {
        advance();
      }
    }
    boolean startsLine = line != lineOfLastToken;
    lineOfLastToken = line;
    return new Token(source.substring(start, position), file, line, startColumn, startsLine);
  }

  private void skipBlanks() {
    boolean inComment = false;
    while (!atEnd() && (inComment || atBlank() || atComment())) {
      inComment = (inComment || atComment()) && current() != '\n' && current() != '\r';
      advance();
    }
  }

  private void advance() {
    char passed = source.charAt(position++);
    if (passed == '\n' || (passed == '\r' && !source.startsWith("\n", position))) {
      line++;
      column = 1;
    } else if (passed != BYTE_ORDER_MARK && !Character.isLowSurrogate(passed)) {
      column++;
    }
  }

  /** Spelled out, because the JDK's idea of white space changes with its Unicode version. */
  private boolean atBlank() {
    return " \t\n\r\f\u00a0\u202f\ufeff".indexOf(current()) >= 0;
  }

  private boolean atComment() {
    return source.startsWith("//", position);
  }

  private boolean atEnd() {
    return position == source.length();
  }

  private char current() {
    return source.charAt(position);
  }
}
