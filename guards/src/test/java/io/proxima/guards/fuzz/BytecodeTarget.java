package io.proxima.guards.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.guards.release.Spend;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** EasyFL bytecode: alone, and as a constraint that sees a real transaction. */
record BytecodeTarget(Ledger ledger, List<Spend> spends) implements Target {
  @Override
  public List<byte[]> seeds() {
    return ledger.library().functions().stream()
        .filter(it -> Character.isLetter(it.name().charAt(0)))
        .map(
            it -> it.name() + "(" + String.join(",", Collections.nCopies(it.minArity(), "0")) + ")")
        .map(call -> ledger.library().compile(call).toArray())
        .toList();
  }

  @Override
  public void accept(byte[] input) {
    try {
      ledger.library().parse(input);
    } catch (MalformedException refused) {
      return;
    }
    checkWellFormed(ledger, Bytes.of(input));

    Spend payment =
        spends.stream()
            .filter(spend -> spend.consumed().get(0).isPlain())
            .findFirst()
            .orElseThrow();
    List<Output> consumed = new ArrayList<>(payment.consumed());
    List<Bytes> constraints = new ArrayList<>(consumed.get(0).constraints());
    constraints.add(Bytes.of(input));
    consumed.set(0, Output.of(consumed.get(0).amount(), constraints));
    new TransactionValidator(ledger).dryRun(payment.transaction(), consumed, false);
  }

  /** Its source compiles back to it, and it fails only as a script does. */
  static void checkWellFormed(Ledger ledger, Bytes bytecode) {
    assertThat(ledger.library().compile(ledger.library().decompile(bytecode))).isEqualTo(bytecode);
    Bytes[] arguments = new Bytes[ledger.library().parse(bytecode).parameterCount()];
    Arrays.fill(arguments, Bytes.fromHex("01"));
    Trace trace = new Trace();
    try {
      ledger.evaluate(bytecode, trace, arguments);
    } catch (ScriptException failed) {
      assertThat(failed.getMessage()).isNotNull();
    }
    assertThat(trace.lines()).doesNotContainNull();
  }
}
