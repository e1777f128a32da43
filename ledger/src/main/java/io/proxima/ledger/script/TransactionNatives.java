package io.proxima.ledger.script;

import io.proxima.ledger.easyfl.Call;
import io.proxima.ledger.easyfl.LibraryBuilder;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Natives that read the transaction and find outputs in it. */
final class TransactionNatives {
  private TransactionNatives() {}

  static void addTo(LibraryBuilder<ScriptContext> library) {
    library
        .function(37, "isConsumed", 0, call -> Values.of(call.context().self().id != null))
        .function(38, "self", 0, call -> call.context().self().reference)
        .function(39, "sender", 0, call -> call.context().view().sender)
        .function(40, "txSlot", 0, call -> Values.u32(transaction(call).slot()))
        .function(41, "input", 1, call -> call.context().input(call.number(0)).reference)
        .function(42, "output", 1, call -> call.context().output(call.number(0)).reference)
        .function(82, "txTick", 0, call -> Values.u8(transaction(call).timestamp().tick()))
        .function(83, "inputCount", 0, call -> Values.u16(call.context().view().inputs.size()))
        .function(84, "outputCount", 0, call -> Values.u16(call.context().view().outputs.size()))
        .function(
            85, "isSequencerTransaction", 0, call -> Values.of(transaction(call).isSequencer()))
        .function(86, "isBranch", 0, call -> Values.of(transaction(call).isBranch()))
        .function(87, "ledgerId", 0, call -> call.context().ledgerId.toArray())
        .function(88, "chainInput", 1, call -> find(call, call.context().view()::chainInput))
        .function(89, "chainOutput", 1, call -> find(call, call.context().view()::chainOutput))
        .function(
            90, "unchainedInput", 1, call -> find(call, call.context().view()::unchainedInput))
        .function(91, "paidTo", 1, TransactionNatives::paidTo)
        .function(
            92, "frozenCoverageAfter", 0, call -> call.context().view().frozenCoverageAfter());
  }

  private static Transaction transaction(Call<ScriptContext> call) {
    return call.context().transaction();
  }

  private static byte[] find(
      Call<ScriptContext> call, Function<ChainId, @Nullable OutputView> byChain) {
    OutputView found = call.isTrue(0) ? byChain.apply(ChainId.of(call.get(0))) : null;
    return found == null ? Values.empty() : found.reference;
  }

  private static byte[] paidTo(Call<ScriptContext> call) {
    return Values.u64(call.context().view().paidTo(Address.of(call.get(0))).units());
  }
}
