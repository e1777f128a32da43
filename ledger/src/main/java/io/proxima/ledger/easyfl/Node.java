package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.ByteWriter;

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

  /** The one encoding of an expression. */
  static byte[] encode(Node node) {
    ByteWriter out = new ByteWriter();
    encode(node, out);
    return out.toArray();
  }

  private static void encode(Node node, ByteWriter out) {
    if (node instanceof Invocation call) {
      out.bytes(Bytecode.callPrefix(call.function.signature.code(), call.arguments.length));
      for (Node argument : call.arguments) {
        encode(argument, out);
      }
    } else if (node instanceof Data data) {
      Bytecode.writeData(out, data.value);
    } else {
      out.u8(((Parameter) node).index);
    }
  }
}
