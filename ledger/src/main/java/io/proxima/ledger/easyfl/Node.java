package io.proxima.ledger.easyfl;

/** A parsed expression, with its functions already looked up. */
sealed interface Node {
  /** Inline data. */
  final class Data implements Node {
    final byte[] value;

    Data(byte[] value) {
      this.value = value;
    }
  }

  /** {@code $index}. */
  final class Parameter implements Node {
    final int index;

    Parameter(int index) {
      this.index = index;
    }
  }

  /** A call of a library function. */
  final class Invocation implements Node {
    final LibraryFunction function;
    final Node[] arguments;

    Invocation(LibraryFunction function, Node[] arguments) {
      this.function = function;
      this.arguments = arguments;
    }
  }
}
