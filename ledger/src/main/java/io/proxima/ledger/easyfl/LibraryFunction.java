package io.proxima.ledger.easyfl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A native or a formula of a library. */
final class LibraryFunction {
  final Signature signature;

  private final @Nullable Native<?> nativeCode;

  /** Set while the library is built, since a formula may call one that is defined after it. */
  private @Nullable Node body;

  LibraryFunction(Signature signature, @Nullable Native<?> nativeCode) {
    this.signature = signature;
    this.nativeCode = nativeCode;
  }

  void define(Node formulaBody) {
    body = formulaBody;
  }

  <C> byte[] apply(Call<C> call) {
    Budget budget = call.budget();
    budget.enterCall();
    try {
      if (nativeCode == null) {
        return call.run(Objects.requireNonNull(body));
      }
      @SuppressWarnings("unchecked") // A Library<C> holds only natives over C.
      byte[] result = ((Native<C>) nativeCode).apply(call);
      budget.chargeBytes(Values.checkLength(result.length));
      return result;
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new ScriptException(signature.name() + ": " + e.getMessage());
    } finally {
      budget.leaveCall();
    }
  }
}
