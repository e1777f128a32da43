package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;

/** Runs source against the base library. */
final class Scripts {
  static final Library<String> BASE = Library.<String>builder().build();

  private Scripts() {}

  static Budget budget() {
    return new Budget(100_000, Budget.MAX_DEPTH, 1_000_000);
  }

  static Bytes evaluate(String source) {
    return evaluate(BASE, source, budget());
  }

  static Bytes evaluate(Library<String> library, String source, Budget budget) {
    return library.parse(library.compile(source)).evaluate("context", budget, null);
  }

  static Library<String> withFormulas(String source) {
    return Library.<String>builder().formulas(source).build();
  }

  /** {@code f0: first}, then f1 to f{levels}, where {@code @} in the rule is the one before. */
  static String tower(String first, String rule, int levels) {
    StringBuilder source = new StringBuilder("func f0: " + first + "\n");
    for (int level = 1; level <= levels; level++) {
      source.append("func f" + level + ": " + rule.replace("@", "f" + (level - 1)) + "\n");
    }
    return source.toString();
  }
}
