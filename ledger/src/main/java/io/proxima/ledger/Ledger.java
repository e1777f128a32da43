package io.proxima.ledger;

import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.script.LedgerLibrary;
import io.proxima.ledger.script.ScriptContext;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One ledger's identity, constants, library and clock. Immutable and thread-safe. */
public final class Ledger {
  private final Hash id;
  private final Instant start;
  private final Constants constants;
  private final String librarySource;
  private final Library<ScriptContext> library;

  private Ledger(Hash id, Instant start, Constants constants, String librarySource) {
    this.id = id;
    this.start = start;
    this.constants = constants;
    this.librarySource = librarySource;
    this.library = LedgerLibrary.compile(librarySource);
  }

  public static Ledger of(Genesis genesis) {
    return new Ledger(genesis.id(), genesis.start(), genesis.constants(), genesis.librarySource());
  }

  /** For a wallet, which has no use for the initial outputs. */
  public static Ledger of(Hash id, Instant start, Constants constants, String librarySource) {
    return new Ledger(id, start, constants, librarySource);
  }

  public Hash id() {
    return id;
  }

  public Instant start() {
    return start;
  }

  public Constants constants() {
    return constants;
  }

  public String librarySource() {
    return librarySource;
  }

  public Library<ScriptContext> library() {
    return library;
  }

  /**
   * Evaluates a script outside any transaction, on the budget of one of the script's size.
   * Functions that read a transaction fail.
   *
   * @throws ScriptException if the script fails
   */
  public Bytes evaluate(Bytes bytecode, @Nullable Trace trace, Bytes... arguments) {
    ScriptContext context = ScriptContext.withoutTransaction(id, constants);
    return library
        .parse(bytecode)
        .evaluate(context, context.budget(bytecode.length(), 0), trace, arguments);
  }

  /** The tick in which an instant falls; zero for any instant before the start. */
  public Timestamp timestampAt(Instant instant) {
    if (instant.isBefore(start)) {
      return Timestamp.ZERO;
    }
    return new Timestamp(Duration.between(start, instant).toMillis() / constants.tickMillis());
  }

  /** The instant at which a tick begins. */
  public Instant instantOf(Timestamp timestamp) {
    return start.plusMillis(timestamp.ticks() * constants.tickMillis());
  }
}
