package io.proxima.ledger.easyfl;

/** Registers the natives of the base library, none of which looks at the context. */
final class NativeTable {
  private final FunctionTable functions;

  NativeTable(FunctionTable functions) {
    this.functions = functions;
  }

  void fixed(int code, String name, int arity, Native<Object> function) {
    functions.add(new Signature(code, name, arity, arity), function);
  }

  void variadic(int code, String name, int minArity, Native<Object> function) {
    functions.add(new Signature(code, name, minArity, Bytecode.MAX_ARITY), function);
  }
}
