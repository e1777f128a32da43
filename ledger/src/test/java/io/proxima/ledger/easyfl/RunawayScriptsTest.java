package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.BASE;
import static io.proxima.ledger.easyfl.Scripts.budget;
import static io.proxima.ledger.easyfl.Scripts.evaluate;
import static io.proxima.ledger.easyfl.Scripts.tower;
import static io.proxima.ledger.easyfl.Scripts.withFormulas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.concurrent.FutureTask;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class RunawayScriptsTest {
  private static void assertOverBudget(String limit, ThrowingCallable script) {
    assertThatThrownBy(script)
        .isInstanceOfSatisfying(ScriptException.class, e -> assertThat(e.isOverBudget()).isTrue())
        .hasMessage("the script budget of " + limit + " is used up");
  }

  @Test
  void doublingTheWorkAtEachLevelHitsTheStepBudget() {
    Library<String> library = withFormulas(tower("1", "and(@, @)", 60));
    assertOverBudget("100000 steps", () -> evaluate(library, "f60", budget()));
  }

  @Test
  void doublingTheDataAtEachLevelHitsTheByteBudget() {
    Library<String> library = withFormulas(tower("$0", "@(concat($0, $0))", 60));
    assertOverBudget(
        "10000 bytes", () -> evaluate(library, "f60(1)", new Budget(1000, 256, 10_000)));
  }

  @Test
  void concatenationOf65536BytesFailsCleanly() {
    String longest = "repeat(concat(repeat(1, 255), 1, 1), 255)";
    assertThat(evaluate("concat(" + longest + ")").length()).isEqualTo(65_535);
    assertThatThrownBy(() -> evaluate("concat(" + longest + ", 1)"))
        .isInstanceOf(ScriptException.class)
        .hasMessage("concat: a value has at most 65535 bytes, not 65536");
    assertThatThrownBy(() -> evaluate("repeat(" + longest + ", 255)"))
        .hasMessageStartingWith("repeat: a value has at most 65535 bytes");
  }

  @Test
  void budgetIsExactAndSharedBetweenEvaluations() {
    String script = "len(blake2b(repeat(1, 128)))";
    int steps = 3 + 128 / 64 + 32 + 128 / 4;
    int bytes = 128 + 32 + 8;
    Budget exact = new Budget(steps, 3, bytes);
    assertThat(evaluate(BASE, script, exact).toHex()).endsWith("20");
    assertOverBudget(steps + " steps", () -> evaluate(BASE, "true", exact));
    assertOverBudget("167 bytes", () -> evaluate(BASE, script, new Budget(steps, 3, bytes - 1)));
    assertOverBudget("2 nested calls", () -> evaluate(BASE, script, new Budget(steps, 2, bytes)));
  }

  @Test
  void deepestEvaluationFitsHalfOfTheUsualStack() throws Exception {
    Library<String> library = withFormulas(tower("not($0)", "@($0)", 600));
    FutureTask<Bytes> task =
        new FutureTask<>(
            () -> {
              assertOverBudget("256 nested calls", () -> evaluate(library, "f600(1)", budget()));
              return evaluate(library, "f253(not(1))", budget());
            });
    new Thread(null, task, "small stack", 512 * 1024).start();
    assertThat(task.get().toHex()).isEqualTo("ff");
  }

  @Test
  void nestingIsLimitedInSourceAndBytecodeAlike() {
    Bytes deepest = BASE.compile("not(".repeat(128) + "1" + ")".repeat(128));
    assertThat(BASE.compile(BASE.decompile(deepest))).isEqualTo(deepest);
    assertThatThrownBy(() -> BASE.compile("not(".repeat(100_000)))
        .hasMessage("line 1, column 513: calls are nested more than 128 deep");
    assertThatThrownBy(() -> BASE.compile("not(x/" + deepest + ")"))
        .isInstanceOf(SourceException.class);
    assertThatThrownBy(() -> BASE.parse(Bytes.fromHex("16".repeat(60_000) + "80")))
        .isInstanceOf(MalformedException.class)
        .hasMessageEndingWith("nested more than 128 deep");
  }

  @Test
  void inliningIsBoundedInSizeAndDepth() {
    assertThatThrownBy(() -> BASE.compile(tower("1", "and(@, @)", 60) + "f60"))
        .hasMessageEndingWith("the bytecode would be longer than 65535 bytes");
    assertThatThrownBy(() -> BASE.compile("0x" + "00".repeat(70_000)))
        .hasMessageEndingWith("the bytecode would be longer than 65535 bytes");
    assertThatThrownBy(() -> BASE.compile(tower("$0", "@(@($0))", 60) + "f60(1)"))
        .hasMessageEndingWith("too deeply nested to be inlined");
    assertThatThrownBy(() -> BASE.compile(tower("1", "@", 10_000) + "f10000"))
        .hasMessageEndingWith("too deeply nested to be inlined");
  }
}
