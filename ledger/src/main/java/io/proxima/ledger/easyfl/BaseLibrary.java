package io.proxima.ledger.easyfl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** The functions that every library has. */
final class BaseLibrary {
  static final int FIRST_FORMULA_CODE = 319;
  static final int LAST_FORMULA_CODE = 328;

  private static final String FILE = "base.easyfl";
  private static final String FORMULAS = readFormulas();

  /** Only to be read. */
  static final FunctionTable FUNCTIONS = newTable();

  private BaseLibrary() {}

  /** A new table each time, because the functions that parse bytecode must see all of it. */
  static FunctionTable newTable() {
    FunctionTable functions = new FunctionTable();
    NativeTable natives = new NativeTable(functions);
    LogicFunctions.addTo(natives);
    NumberFunctions.addTo(natives);
    ByteFunctions.addTo(natives);
    new BytecodeFunctions(functions).addTo(natives);
    Formulas.add(functions, Formulas.read(FILE, FORMULAS), Map.of(), FIRST_FORMULA_CODE);
    return functions;
  }

  static boolean isFormula(Signature function) {
    return function.code() >= FIRST_FORMULA_CODE && function.code() <= LAST_FORMULA_CODE;
  }

  private static String readFormulas() {
    try (InputStream in = Objects.requireNonNull(BaseLibrary.class.getResourceAsStream(FILE))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
