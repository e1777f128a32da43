package io.proxima.ledger.script;

import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.easyfl.LibraryBuilder;
import io.proxima.ledger.genesis.StandardLibrary;

/** Joins a genesis's formulas to the native functions. Codes are part of the ledger's format. */
public final class LedgerLibrary {
  private LedgerLibrary() {}

  /** Nearly every ledger in a process has this one, so it is compiled once. */
  private static final class Standard {
    static final Library<ScriptContext> LIBRARY = build(StandardLibrary.source());
  }

  /** Throws an {@link IllegalArgumentException} if the source is not a ledger's library. */
  public static Library<ScriptContext> compile(String source) {
    return source.equals(StandardLibrary.source()) ? Standard.LIBRARY : build(source);
  }

  private static Library<ScriptContext> build(String source) {
    LibraryBuilder<ScriptContext> library = Library.builder();
    TransactionNatives.addTo(library);
    OutputNatives.addTo(library);
    CryptoNatives.addTo(library);
    NumberNatives.addTo(library);
    for (StandardConstraint constraint : StandardConstraint.values()) {
      library.pin(constraint.functionName(), constraint.code());
    }
    return library.formulas(source).build();
  }
}
