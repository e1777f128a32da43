package io.proxima.ledger.easyfl;

import java.util.Arrays;

/** The base functions with which a script looks into another script. */
final class BytecodeFunctions {
  private static final int FIRST_PREFIX_ARGUMENT = 2;

  private final FunctionTable functions;

  BytecodeFunctions(FunctionTable functions) {
    this.functions = functions;
  }

  void addTo(NativeTable table) {
    table.variadic(75, "parseBytecode", 2, this::part);
    table.fixed(76, "parseInlineData", 1, call -> data(parse(call)));
    table.variadic(77, "parseInlineDataArgument", 2, call -> data(argument(expected(call), call)));
    table.fixed(78, "parseNumArgs", 1, call -> Values.u8(invocation(call).arguments.length));
  }

  private byte[] part(Call<?> call) {
    Node.Invocation invocation = expected(call);
    return call.isTrue(1) ? Node.encode(argument(invocation, call)) : prefix(invocation);
  }

  /** The call in the first argument, which must have one of the prefixes, if any are given. */
  private Node.Invocation expected(Call<?> call) {
    Node.Invocation invocation = invocation(call);
    for (int i = FIRST_PREFIX_ARGUMENT; i < call.count(); i++) {
      if (isPrefixOf(invocation.function.signature, call.get(i))) {
        return invocation;
      }
    }
    if (call.count() > FIRST_PREFIX_ARGUMENT) {
      throw new IllegalArgumentException(
          "a call of " + invocation.function.signature.name() + " is not expected here");
    }
    return invocation;
  }

  private static boolean isPrefixOf(Signature function, byte[] prefix) {
    return function.isVariadic()
        ? prefix.length == 2 && InlineCall.codeOf(prefix) == function.code()
        : Arrays.equals(prefix, Bytecode.callPrefix(function));
  }

  private Node.Invocation invocation(Call<?> call) {
    if (parse(call) instanceof Node.Invocation invocation) {
      return invocation;
    }
    throw new IllegalArgumentException("the bytecode is not a call");
  }

  private Node parse(Call<?> call) {
    byte[] bytecode = call.get(0);
    call.charge(bytecode.length);
    return BytecodeParser.parse(functions, bytecode);
  }

  private static Node argument(Node.Invocation invocation, Call<?> call) {
    int index = call.index(1);
    ByteFunctions.checkIndex(index, invocation.arguments.length, "arguments");
    return invocation.arguments[index];
  }

  private static byte[] prefix(Node.Invocation invocation) {
    return Bytecode.callPrefix(invocation.function.signature.code(), invocation.arguments.length);
  }

  private static byte[] data(Node node) {
    if (node instanceof Node.Data data) {
      return data.value;
    }
    throw new IllegalArgumentException("the bytecode is not inline data");
  }
}
