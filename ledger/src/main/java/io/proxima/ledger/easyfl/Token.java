package io.proxima.ledger.easyfl;

/** A word or a punctuation mark of the source. Its text is empty at the end of the source. */
record Token(String text, String file, int line, int column, boolean startsLine) {
  private static final int MAX_QUOTED = 40;

  boolean is(String expected) {
    return text.equals(expected);
  }

  boolean isEnd() {
    return text.isEmpty();
  }

  SourceException error(String problem) {
    return new SourceException(file, line, column, problem);
  }

  SourceException unexpected(String wanted) {
    return error("expected " + wanted + ", but found " + quoted());
  }

  String quoted() {
    return isEnd()
        ? "the end of the source"
        : "'" + Decompiler.shorten(text, MAX_QUOTED).replaceAll("\\p{C}", "?") + "'";
  }
}
