package io.proxima.ledger.easyfl;

/** A library function's code and name, and how many arguments it takes. */
public record Signature(int code, String name, int minArity, int maxArity) {
  public boolean isVariadic() {
    return minArity != maxArity;
  }

  boolean accepts(int arity) {
    return arity >= minArity && arity <= maxArity;
  }

  String arityMismatch(int arity) {
    return "%s takes %s%s argument%s, not %s"
        .formatted(
            name, isVariadic() ? "at least " : "", minArity, minArity == 1 ? "" : "s", arity);
  }
}
