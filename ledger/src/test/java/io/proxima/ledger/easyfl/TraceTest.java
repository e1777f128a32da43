package io.proxima.ledger.easyfl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  private static final Library<String> LIBRARY =
      Scripts.withFormulas(
          "func small: require(lessThan($0, 3), !!!too_big)\n"
              + Scripts.tower("1", "and(@, @)", 13));

  private final Trace trace = new Trace();

  private Throwable run(String source) {
    Expression<String> expression = LIBRARY.parse(LIBRARY.compile(source));
    return catchThrowable(() -> expression.holds("", Scripts.budget(), trace));
  }

  @Test
  void showsEachCallUnderTheOneThatHasIt() {
    assertThat(run("and(len(repeat(7, 40)), small(max(5, 1)), 1)")).hasMessage("too big");
    assertThat(String.join("\n", trace.lines()))
        .isEqualTo(
            """
            and(u64/40, _, _) failed
              len(0x07070707070707070707070707070707...[40 bytes]) = u64/40
                repeat(7, 40) = 0x07070707070707070707070707070707...[40 bytes]
              small(5) failed
                max(5, 1) = 5
                require(nil, _) failed
                  lessThan(5, 3) = nil
                  !!!too_big failed\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      and(true, and(equal(1, 1), equal(1, 2))) | equal(1, 2) = nil
      and(small(1), small(4)) | lessThan($0, 3) in small: lessThan(4, 3) = nil
      or(equal(1, 2), equal(1, 3)) | or(equal(1, 2), equal(1, 3)): or(nil, nil) = nil
      or(isZero(1), !!!not_zero) | isZero(1) = nil
      if(isZero(0), !!!is_zero, 1) | isZero(0) = 0xff
      if(isZero(1), 1, not(2)) | not(2) = nil
      small(div(1, sub(1, 1))) | div(1, sub(1, 1)): div(1, u64/0) failed
      and(1, !!!always) | !!!always failed
      """)
  void namesTheConditionToBlame(String source, String condition) {
    run(source);
    assertThat(trace.failedCondition()).contains(condition);
  }

  @Test
  void blamesOnlyTheLatestEvaluation() {
    run("not(1)");
    run("not(nil)");
    assertThat(trace.lines()).containsExactly("not(1) = nil", "not(nil) = 0xff");
    assertThat(trace.failedCondition()).isEmpty();
  }

  @Test
  void staysBounded() {
    assertThat(run("f13")).isNull();
    assertThat(trace.isTruncated()).isTrue();
    assertThat(trace.steps()).hasSize(Trace.MAX_CALLS);
  }
}
