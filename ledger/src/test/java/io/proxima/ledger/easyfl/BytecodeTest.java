package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.BASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BytecodeTest {
  private static byte[] hex(String hex) {
    return Bytes.fromHex(hex).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | 0: it ends where an expression should start
      1380 | 2: it ends where an expression should start
      8080 | 1: the expression is complete, but more bytes follow
      168201 | 1: it ends inside data
      ff00 | 0: it ends inside the length of data
      ff0001aa | 0: data of fewer than 127 bytes needs the short form
      48 | 0: it ends inside a call
      48138080 | 0: a code below 64 needs the short form of a call
      25 | 0: no function has the code 37
      404f | 0: no function has the code 79
      43ff | 0: no function has the code 1023
      454180 | 0: require takes 2 arguments, not 1
      """)
  void refusesEveryOtherEncoding(String bytecode, String problem) {
    assertThatThrownBy(() -> BASE.parse(hex(bytecode)))
        .isInstanceOf(MalformedException.class)
        .hasMessage("bad bytecode at offset " + problem);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "require(lessThanUint($0, u64/1000), !!!too_much)",
        "concat(nil, 7, u16/7, 0x0700, $$, true, or)",
        "or(fail(7), fail(0x615f62), fail(0x612c62), fail(0x612f2f), fail(nil))"
      })
  void decompilesToReadableSource(String source) {
    assertThat(BASE.decompile(BASE.compile(source))).isEqualTo(source);
  }

  @Test
  void parsesPartOfABufferAndKeepsNoReferenceToIt() {
    byte[] buffer = hex("ff8107ff");
    Expression<String> seven = BASE.parse(buffer, 1, 3);
    buffer[2] = 8;
    assertThat(seven).hasToString("7");
  }

  @Test
  void inlineCallIsWhatTheCompilerWrites() {
    byte[] data = new byte[200];
    byte[] bytecode = InlineCall.encode(64, data, Values.empty());
    assertThat(BASE.compile("concat(0x" + Bytes.of(data) + ", nil)").toArray()).isEqualTo(bytecode);
    assertThat(InlineCall.codeOf(bytecode)).isEqualTo(64);
    assertThat(InlineCall.arguments(bytecode, 64)).isDeepEqualTo(new byte[][] {data, {}});
    assertThat(InlineCall.codeOf(hex("80"))).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "44", "4440", "444180", "444000", "44401680", "44408080", "4440ff0000"})
  void inlineCallReadsNothingElse(String bytecode) {
    assertThat(InlineCall.arguments(hex(bytecode), 64)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"0, 0002", "255, 400200ff", "256, 800200000100", "65536, c0020000000000010000"})
  void tupleTakesTheNarrowestLengths(int length, String start) {
    List<byte[]> elements = List.of(new byte[0], new byte[length]);
    byte[] tuple = Tuple.encode(elements);
    assertThat(Bytes.of(tuple).toHex()).startsWith(start);
    assertThat(Tuple.decode(tuple)).containsExactlyElementsOf(elements);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "00", "4001", "400102aa", "c001ffffffff"})
  void truncatedTupleIsRefused(String tuple) {
    assertThatThrownBy(() -> Tuple.decode(hex(tuple))).isInstanceOf(MalformedException.class);
  }
}
