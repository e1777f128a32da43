package io.proxima.ledger.easyfl;

/**
 * A function written in Java, over a context {@code C}. It must be deterministic and must modify
 * neither its arguments nor, later, its result.
 */
@FunctionalInterface
public interface Native<C> {
  /**
   * Computes the result. To fail the script, throw a {@link ScriptException}; an {@link
   * IllegalArgumentException} or {@link ArithmeticException} does so with the function's name
   * added.
   */
  byte[] apply(Call<C> call);
}
