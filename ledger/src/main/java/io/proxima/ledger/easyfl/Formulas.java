package io.proxima.ledger.easyfl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds functions written in EasyFL to a library. */
final class Formulas {
  private Formulas() {}

  static List<Definition> read(String file, String source) {
    SourceParser parser = new SourceParser(file, source);
    List<Definition> definitions = parser.definitions();
    parser.expectEnd("'func' or 'func_vararg'");
    return definitions;
  }

  /** Definitions without a pinned code are numbered from {@code firstFreeCode}, in their order. */
  static void add(
      FunctionTable functions,
      List<Definition> definitions,
      Map<String, Integer> pinned,
      int firstFreeCode) {
    Map<String, Definition> byName = Resolver.byName(definitions, functions);
    for (String name : pinned.keySet()) {
      if (!byName.containsKey(name)) {
        throw new IllegalArgumentException("the library's source does not define " + name);
      }
    }
    Map<LibraryFunction, Term> bodies = new LinkedHashMap<>();
    int nextCode = firstFreeCode;
    for (Definition definition : definitions) {
      Integer pin = pinned.get(definition.name());
      int code = pin == null ? nextCode++ : pin;
      if (code > Bytecode.LAST_CODE) {
        throw definition.token().error("the library has no code left for " + definition.name());
      }
      bodies.put(functions.add(definition.signature(code), null), definition.body());
    }
    new Resolver(functions, Map.of()).checkDefinitions(byName);
    bodies.forEach((formula, body) -> formula.define(Compiler.compile(functions, Map.of(), body)));
  }
}
