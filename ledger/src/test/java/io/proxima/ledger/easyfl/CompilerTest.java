package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.BASE;
import static io.proxima.ledger.easyfl.Scripts.evaluate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a semicolon stands for a line break. */
class CompilerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      0 | 8100
      255 | 81ff
      nil | 80
      0x | 80
      0xAb01 | 82ab01
      u16/258 | 820102
      u32/1 | 8400000001
      u64/18446744073709551615 | 88ffffffffffffffff
      z8/0 | 80
      z16/255 | 81ff
      z32/256 | 820100
      z64/9223372036854775808 | 888000000000000000
      $14 | 0e
      $$ | 24
      concat(#equal, #or, #require) | 4c408113824042824941
      not(x/138080) | 16138080
      !!!no_go | 0f856e6f20676f
      true() | 4140
      or(lessThan($0,$1),equal($0,$1)) | 48421f0001130001
      or ( // why;  1 ,; 2, ) // done | 484281018102
      func twice: add($0, $0);twice(7) | 1981078107
      func a: b($1, $0);func b: sub($0, $1);a(1, $3) | 1a038101
      func second: $1;second(1, 2) | 8102
      func_vararg count: $$;func wrap: count($$, $0);concat(wrap(1), $$) | 4840810224
      """)
  void compiles(String source, String bytecode) {
    assertThat(BASE.compile(source.replace(';', '\n')).toHex()).isEqualTo(bytecode);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "" | 1 | 1 | a script must end with an expression
      and(1,;  Equal(1, 2)) | 2 | 3 | unknown function 'Equal'; did you mean 'equal'?
      not(1, 2) | 1 | 1 | not takes 1 argument, not 2
      parseBytecode(1) | 1 | 1 | parseBytecode takes at least 2 arguments, not 1
      or(1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1) | 1 | 34 | at most 15 arguments
      or(1,;and(2) | 1 | 1 | the '(' after 'or' is never closed
      or(1 2) | 1 | 6 | expected ',' or ')', but found '2'
      or(,) | 1 | 4 | expected an expression, but found ','
      or(1)) | 1 | 6 | expected the end of the script
      not(256) | 1 | 5 | '256' does not fit in 8 bits; a wider number is written like u64/1000
      u16/65536 | 1 | 1 | does not fit in 16 bits
      z64/18446744073709551616 | 1 | 1 | does not fit in 64 bits
      u8/1 | 1 | 1 | expected u16, u32, u64
      u64/-1 | 1 | 1 | decimal digits
      0x123 | 1 | 1 | an even number of hexadecimal digits
      $15 | 1 | 1 | a parameter from $0 to $14
      not(#nothing) | 1 | 5 | unknown function '#nothing'
      not(x/1380) | 1 | 5 | bad bytecode at offset 2
      func f: 1 | 1 | 10 | a script must end with an expression
      func f(a): 1;f | 1 | 7 | expected ':' after the name
      func nil: 1;2 | 1 | 6 | expected the function's name
      func f: 1 func g: 2;f | 1 | 11 | a definition must start its line
      f;func f: 1 | 2 | 1 | definitions must come before
      func f: 1;func f: 2;f | 2 | 6 | f is defined twice
      func max: 1;max | 1 | 6 | max is already a function of the library
      func f: g;func g: not(h);func h: g;1 | 2 | 6 | may not call itself: g -> h -> g
      func unused: nothing;1 | 1 | 14 | unknown function 'nothing'
      func f: $1;f(1) | 2 | 1 | f takes 2 arguments, not 1
      func f: 1;not(#f) | 2 | 5 | f is inlined
      func f: x/1600;f(1) | 1 | 9 | cannot use parameters
      """)
  void pointsAtTheMistake(String source, int line, int column, String problem) {
    assertThatThrownBy(() -> BASE.compile(source.replace(';', '\n')))
        .hasMessageStartingWith("line " + line + ", column " + column + ": ")
        .isInstanceOfSatisfying(
            SourceException.class, e -> assertThat(e.problem()).contains(problem));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesWhateverEndsThem(String end) {
    assertThatThrownBy(() -> BASE.compile("\ufeff// one" + end + "or(" + end + "\u00a0what)"))
        .hasMessageStartingWith("line 3, column 2: ");
  }

  @Test
  void longDataStartsAt127Bytes() {
    assertThat(BASE.compile("0x" + "aa".repeat(126)).toHex()).startsWith("feaa");
    assertThat(BASE.compile("0x" + "aa".repeat(127)).toHex()).startsWith("ff007faa");
  }

  @Test
  void variadicHelperFailsOnlyWhenItReachesAMissingArgument() {
    String helper = "func_vararg last: if(equal($$, 2), $1, $0)\n";
    assertThat(evaluate(helper + "concat(last(7), last(8, 9))").toHex()).isEqualTo("0709");
    assertThatThrownBy(() -> evaluate(helper + "last")).hasMessage("no argument was given for $0");
  }
}
