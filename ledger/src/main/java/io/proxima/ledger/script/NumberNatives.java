package io.proxima.ledger.script;

import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.easyfl.Call;
import io.proxima.ledger.easyfl.LibraryBuilder;
import io.proxima.ledger.easyfl.Native;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Amount;
import java.util.function.ToLongFunction;

/** Natives for the ledger's constants, and for arithmetic that the base library lacks. */
final class NumberNatives {
  private static final int MUL_DIV_STEPS = 10;
  private static final int STEPS_PER_ENTRY = 4;

  private NumberNatives() {}

  static void addTo(LibraryBuilder<ScriptContext> library) {
    library
        .function(120, "mulDiv", 3, NumberNatives::mulDiv)
        .function(
            121, "frozenAt", 2, call -> Values.u64(coverage(call).at(number(call, 1)).units()))
        .function(
            122,
            "compulsoryAt",
            2,
            call -> Values.u64(coverage(call).compulsoryAt(number(call, 1)).units()))
        .function(130, "inflationConstant", 0, constant(Constants::inflationConstant))
        .function(131, "maxBranchBonus", 0, constant(c -> c.maxBranchBonus().units()))
        .function(132, "minSequencerBalance", 0, constant(c -> c.minSequencerBalance().units()))
        .function(133, "horizonSlots", 0, constant(Constants::horizonSlots))
        .function(134, "tagAlongTargetSlots", 0, constant(Constants::tagAlongTargetSlots))
        .function(135, "tagAlongSenderSlots", 0, constant(Constants::tagAlongSenderSlots))
        .function(136, "epochSlots", 0, constant(Constants::epochSlots))
        .function(137, "maxFreezeEpochs", 0, constant(Constants::maxFreezeEpochs))
        .function(138, "safeWindowSlots", 0, constant(Constants::safeWindowSlots))
        .function(139, "idleSlots", 0, constant(Constants::idleSlots));
  }

  private static Native<ScriptContext> constant(ToLongFunction<Constants> value) {
    return call -> Values.u64(value.applyAsLong(call.context().constants));
  }

  private static byte[] mulDiv(Call<ScriptContext> call) {
    call.charge(MUL_DIV_STEPS);
    return Values.u64(Amount.of(number(call, 0)).times(number(call, 1), number(call, 2)).units());
  }

  private static FrozenCoverage coverage(Call<ScriptContext> call) {
    byte[] entries = call.get(0);
    call.charge((long) STEPS_PER_ENTRY * (entries.length / FrozenCoverage.ENTRY_LENGTH));
    return FrozenCoverage.parse(entries);
  }

  private static long number(Call<ScriptContext> call, int argument) {
    long number = call.number(argument);
    if (number < 0) {
      throw new ScriptException("argument " + argument + " must be below 2^63");
    }
    return number;
  }
}
