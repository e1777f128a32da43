package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.budget;
import static io.proxima.ledger.easyfl.Scripts.evaluate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.value.Bytes;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LibraryTest {
  private static final Native<String> NOTHING = call -> Values.empty();

  private final LibraryBuilder<String> builder = Library.builder();

  @Test
  void nativesSeeTheContextAndAreCalledByTheirCodes() {
    Library<String> library =
        builder
            .function(37, "size", 0, call -> Values.u8(call.context().length()))
            .variadic(82, "count", 1, call -> Values.u8(call.count()))
            .build();
    assertThat(library.compile("count(size)").toHex()).isEqualTo("445225");
    assertThat(evaluate(library, "concat(size, count(1, 1))", budget()).toHex()).isEqualTo("0702");
    assertThat(evaluate(library, "parseNumArgs(0x445225)", budget()).toHex()).isEqualTo("01");
  }

  @Test
  void unpinnedFormulasFollowTheHighestPinInSourceOrder() {
    Library<String> library =
        builder
            .pin("c", 400)
            .pin("d", 329)
            .formulas("func b: a(x/02, 1)\nfunc c: $0")
            .formulas("func_vararg a: $$\nfunc d: 1")
            .build();
    assertThat(library.functions())
        .endsWith(
            new Signature(329, "d", 0, 0),
            new Signature(400, "c", 1, 1),
            new Signature(401, "b", 3, 3),
            new Signature(402, "a", 0, 15));
    assertThat(evaluate(library, "b(1, 1, 1)", budget()).toHex()).isEqualTo("02");
  }

  @Test
  void argumentsAreEvaluatedOnceAndOnlyIfNeeded() {
    AtomicInteger calls = new AtomicInteger();
    Library<String> library =
        builder
            .function(37, "next", 0, call -> Values.u8(calls.incrementAndGet()))
            .formulas("func thrice: concat($1, $1, byte($1, 0))")
            .build();
    assertThat(evaluate(library, "thrice(next, next)", budget()).toHex()).isEqualTo("010101");
    assertThat(calls).hasValue(1);
  }

  @Test
  void expressionTakesItsParametersFromTheCaller() {
    Expression<String> expression = Scripts.BASE.parse(Scripts.BASE.compile("concat($1, $$)"));
    assertThat(expression.parameterCount()).isEqualTo(2);
    assertThat(expression.evaluate("", budget(), null, Bytes.EMPTY, Bytes.fromHex("aa")).toHex())
        .isEqualTo("aa02");
  }

  @Test
  void helperHidesAFormulaFromItsOwnScriptOnly() {
    Library<String> library = builder.formulas("func a: 1\nfunc b: a").build();
    assertThat(evaluate(library, "func a: 2\nconcat(a, b)", budget()).toHex()).isEqualTo("0201");
  }

  @Test
  void formulaErrorNamesItsFile() {
    builder.formulas("locks.easyfl", "func a: 1\nfunc b: c");
    assertThatThrownBy(builder::build)
        .hasMessage("locks.easyfl, line 2, column 9: unknown function 'c'");
  }

  @Test
  void recursionThroughRawBytecodeIsFound() {
    builder.formulas("func a: x/4149");
    assertThatThrownBy(builder::build).hasMessageEndingWith("may not call itself: a -> a");
  }

  @Test
  void codesOutsideTheFreeRangesAreRefused() {
    for (int code : new int[] {36, 64, 79, 81, 319}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> builder.function(code, "f", 0, NOTHING));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> builder.variadic(37, "f", 0, NOTHING));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.pin("f", 328));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.pin("f", 1023));
  }

  @Test
  void takenCodeIsRefused() {
    builder.function(40, "a", 0, NOTHING).function(40, "b", 0, NOTHING);
    assertThatThrownBy(builder::build).hasMessage("b cannot have the code 40, which belongs to a");
  }

  @Test
  void pinWithoutAFormulaIsRefused() {
    builder.pin("lock", 329);
    assertThatThrownBy(builder::build).hasMessage("the library's source does not define lock");
  }

  @Test
  void codesRunOut() {
    builder.pin("a", 1022).formulas("func a: 1\nfunc b: 2");
    assertThatThrownBy(builder::build).hasMessageEndingWith("no code left for b");
  }
}
