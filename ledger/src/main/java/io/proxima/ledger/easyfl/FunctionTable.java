package io.proxima.ledger.easyfl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A library's functions, by code for the parser and by name for the compiler. */
final class FunctionTable {
  private final @Nullable LibraryFunction[] byCode = new LibraryFunction[Bytecode.CODE_MASK + 1];
  private final Map<String, LibraryFunction> byName = new HashMap<>();

  LibraryFunction add(Signature signature, @Nullable Native<?> nativeCode) {
    LibraryFunction taken = byCode[signature.code()];
    if (taken != null) {
      throw new IllegalArgumentException(
          "%s cannot have the code %s, which belongs to %s"
              .formatted(signature.name(), signature.code(), taken.signature.name()));
    }
    if (byName.containsKey(signature.name())) {
      throw new IllegalArgumentException(signature.name() + " is already defined");
    }
    LibraryFunction function = new LibraryFunction(signature, nativeCode);
    byCode[signature.code()] = function;
    byName.put(signature.name(), function);
    return function;
  }

  @Nullable LibraryFunction withCode(int code) {
    return byCode[code];
  }

  @Nullable Signature named(String name) {
    LibraryFunction function = byName.get(name);
    return function == null ? null : function.signature;
  }

  List<Signature> signatures() {
    return Arrays.stream(byCode).filter(Objects::nonNull).map(f -> f.signature).toList();
  }
}
