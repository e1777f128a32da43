package io.proxima.ledger.easyfl;

/** {@code func name: body}, where the body uses parameters below {@code parameterCount}. */
record Definition(Token token, boolean variadic, int parameterCount, Term body) {
  String name() {
    return token.text();
  }

  Signature signature(int code) {
    return variadic
        ? new Signature(code, name(), 0, Bytecode.MAX_ARITY)
        : new Signature(code, name(), parameterCount, parameterCount);
  }
}
