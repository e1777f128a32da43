package io.proxima.ledger.script;

import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.easyfl.Call;
import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.easyfl.LibraryBuilder;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import org.jspecify.annotations.Nullable;

/** Natives that read the output which their first argument refers to. */
final class OutputNatives {
  private OutputNatives() {}

  static void addTo(LibraryBuilder<ScriptContext> library) {
    library
        .function(43, "amountOf", 1, call -> Values.u64(view(call).output.amount().units()))
        .function(44, "slotOf", 1, OutputNatives::slotOf)
        .function(45, "unlockDataOf", 1, OutputNatives::unlockDataOf)
        .function(46, "has", 2, call -> Values.of(arguments(call) != null))
        .function(47, "argumentOf", 3, OutputNatives::argumentOf)
        .function(100, "idOf", 1, call -> view(call).consumedId().toArray())
        .function(101, "chainIdOf", 1, OutputNatives::chainIdOf)
        .function(102, "constraintCount", 1, call -> Values.u8(view(call).constraints.length))
        .function(103, "constraintOf", 2, call -> element(view(call).constraints, call.index(1)));
  }

  private static OutputView view(Call<ScriptContext> call) {
    return call.context().resolve(call.get(0));
  }

  private static byte[] slotOf(Call<ScriptContext> call) {
    OutputId id = view(call).id;
    return Values.u32(id == null ? call.context().transaction().slot() : id.slot());
  }

  private static byte[] unlockDataOf(Call<ScriptContext> call) {
    OutputView view = view(call);
    return view.id == null
        ? Values.empty()
        : call.context().transaction().unlockData(view.index).toArray();
  }

  private static byte[] chainIdOf(Call<ScriptContext> call) {
    return view(call).chainId.map(ChainId::toArray).orElseGet(Values::empty);
  }

  private static byte[] argumentOf(Call<ScriptContext> call) {
    byte[][] arguments = arguments(call);
    return arguments == null ? Values.empty() : element(arguments, call.index(2));
  }

  /** Null too for no reference, so that a script can ask about a successor that may be absent. */
  private static byte @Nullable [][] arguments(Call<ScriptContext> call) {
    StandardConstraint kind = StandardConstraint.of(InlineCall.codeOf(call.get(1)));
    if (kind == null) {
      throw new ScriptException("expected the name of a standard constraint, such as #memo");
    }
    return call.isTrue(0) ? view(call).arguments(kind) : null;
  }

  private static byte[] element(byte[][] elements, int index) {
    return index < elements.length ? elements[index] : Values.empty();
  }
}
