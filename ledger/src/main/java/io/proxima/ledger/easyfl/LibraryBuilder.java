package io.proxima.ledger.easyfl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Extends the base library. Formulas may call each other in any order, across sources too. */
public final class LibraryBuilder<C> {
  private final List<Consumer<FunctionTable>> natives = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Integer> pinned = new LinkedHashMap<>();

  LibraryBuilder() {}

  /** Adds a native. Its code is from 37 to 63, whose calls take one byte, or from 82 to 318. */
  public LibraryBuilder<C> function(int code, String name, int arity, Native<C> function) {
    return add(new Signature(code, name, arity, arity), function);
  }

  /** Adds a native that takes from {@code minArity} to 15 arguments. Its code is from 82 to 318. */
  public LibraryBuilder<C> variadic(int code, String name, int minArity, Native<C> function) {
    return add(new Signature(code, name, minArity, Bytecode.MAX_ARITY), function);
  }

  /** Fixes a formula's code, from 329 to 1022. The others follow the highest pinned code. */
  public LibraryBuilder<C> pin(String formula, int code) {
    if (code <= BaseLibrary.LAST_FORMULA_CODE || code > Bytecode.LAST_CODE) {
      throw new IllegalArgumentException(formula + " needs a code from 329 to 1022, not " + code);
    }
    if (pinned.putIfAbsent(formula, code) != null) {
      throw new IllegalArgumentException(formula + " is pinned twice");
    }
    return this;
  }

  public LibraryBuilder<C> formulas(String source) {
    return formulas("", source);
  }

  /** Adds the definitions of a source, whose errors will name the file. */
  public LibraryBuilder<C> formulas(String file, String source) {
    definitions.addAll(Formulas.read(file, source));
    return this;
  }

  /**
   * Compiles the formulas.
   *
   * @throws IllegalArgumentException if a code or name is taken, or a formula has a mistake
   */
  public Library<C> build() {
    FunctionTable functions = BaseLibrary.newTable();
    natives.forEach(registration -> registration.accept(functions));
    int lastPinned = pinned.values().stream().reduce(BaseLibrary.LAST_FORMULA_CODE, Math::max);
    Formulas.add(functions, definitions, pinned, lastPinned + 1);
    return new Library<>(functions);
  }

  private LibraryBuilder<C> add(Signature signature, Native<C> function) {
    int code = signature.code();
    boolean isShort = code >= 37 && code < Bytecode.FIRST_LONG_CODE && !signature.isVariadic();
    boolean isLong = code >= 82 && code < BaseLibrary.FIRST_FORMULA_CODE;
    if (!isShort && !isLong) {
      throw new IllegalArgumentException(
          "%s needs a code from 82 to 318, or from 37 to 63 if its arity is fixed, not %s"
              .formatted(signature.name(), code));
    }
    if (!Literals.isName(signature.name())) {
      throw new IllegalArgumentException("'" + signature.name() + "' cannot be a function's name");
    }
    if (signature.minArity() < 0 || signature.minArity() > Bytecode.MAX_ARITY) {
      throw new IllegalArgumentException(signature.name() + " needs an arity from 0 to 15");
    }
    natives.add(functions -> functions.add(signature, function));
    return this;
  }
}
