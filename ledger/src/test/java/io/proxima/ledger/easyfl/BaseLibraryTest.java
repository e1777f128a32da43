package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.evaluate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Hash;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseLibraryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slice(0x0a0b0c0d, 1, 2) | 0b0c
      slice(0x0a0b, 1, 1) | 0b
      byte(0x0a0b, 0) | 0a
      tail(0x0a0b0c, 1) | 0b0c
      equal(1, 0x01) | ff
      equal(1, u16/1) | ''
      hasPrefix(0x0a0b, 0x0a) | ff
      hasPrefix(0x0a, 0x0a0b) | ''
      hasPrefix(nil, nil) | ff
      len(0x0a0b) | 0000000000000002
      not(nil) | ff
      not(0) | ''
      if(0, 1, !!!not_reached) | 01
      if(nil, !!!not_reached, 2) | 02
      concat(isZero(nil), isZero(repeat(0, 40))) | ffff
      isZero(0x0001) | ''
      add(255, 1) | 0000000000000100
      add(u64/18446744073709551614, 1) | ffffffffffffffff
      sub(0xffffffffffffffff, nil) | ffffffffffffffff
      mul(u32/4294967295, u64/4294967297) | ffffffffffffffff
      mul(0, 0xffffffffffffffff) | 0000000000000000
      div(0xffffffffffffffff, 2) | 7fffffffffffffff
      mod(0xffffffffffffffff, 10) | 0000000000000005
      uint8Bytes(0x0102) | 0000000000000102
      lessThan(0x7f, 0x80) | ff
      lessThan(1, 1) | ''
      bitwiseOR(0x0c, 0x0a) | 0e
      bitwiseAND(0x0c, 0x0a) | 08
      bitwiseXOR(0x0c, 0x0a) | 06
      bitwiseNOT(0x0cff) | f300
      $$ | 00
      concat | ''
      concat(1, nil, 0x0203,) | 010203
      and() | ff
      and(1, 2) | ff
      and(1, nil, !!!not_reached) | ''
      or | ''
      or(nil, 7, !!!not_reached) | ff
      repeat(0x0102, 2) | 01020102
      concat(repeat(1, 0), repeat(nil, 9)) | ''
      firstCaseIndex(nil, 5, !!!not_reached) | 01
      firstCaseIndex(nil) | ''
      firstEqualIndex(5, 4, 5, !!!not_reached) | 01
      firstEqualIndex(5, 4) | ''
      selectCaseByIndex(1, !!!not_reached, 8) | 08
      selectCaseByIndex(2, 7, 8) | ''
      selectCaseByIndex(nil, 7) | ''
      selectCaseByIndex(0xffffffffffffffff, 7) | ''
      lshift64(3, 63) | 8000000000000000
      lshift64(1, 64) | 0000000000000000
      rshift64(0x8000000000000000, 63) | 0000000000000001
      rshift64(0xffffffffffffffff, 0x8000000000000000) | 0000000000000000
      blake2b() | 0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8
      blake2b(0x61, 0x6263) | bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319
      parseBytecode(0x1315810780, 0) | 158107
      parseBytecode(0x1315810780, 1, #not, #equal) | 80
      parseBytecode(0x1315810780, nil) | 13
      parseBytecode(0x48420001, nil, #or) | 4842
      parseBytecode(0x48420001, 1, 0x4c42) | 01
      parseInlineData(0x820a0b) | 0a0b
      parseInlineDataArgument(0x1380820a0b, 1, #equal) | 0a0b
      parseNumArgs(0x48420001) | 02
      atTuple8(0x40020107020809, 1) | 0809
      atTuple8(0xc0010000000107, 0) | 07
      tupleLen(0x0003) | 0000000000000003
      false | ''
      true | ff
      require(1, !!!not_reached) | ff
      concat(lessOrEqualThan(1, 1), lessOrEqualThan(1, 2)) | ffff
      lessOrEqualThan(2, 1) | ''
      greaterThan(2, 1) | ff
      greaterThan(1, 1) | ''
      greaterOrEqualThan(1, 1) | ff
      greaterOrEqualThan(1, 2) | ''
      lessThanUint(255, u16/256) | ff
      lessThanUint(u64/1, 1) | ''
      equalUint(nil, u32/0) | ff
      equalUint(1, 2) | ''
      concat(max(1, 2), max(2, 1)) | 0202
      concat(min(1, 2), min(2, 1)) | 0101
      """)
  void computes(String source, String hex) {
    assertThat(evaluate(source).toHex()).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fail(7) | error number 7
      fail(0x611b62) | a?b
      require(nil, !!!must_be_signed:_really) | must be signed: really
      slice(0x0a0b, 0, 2) | slice: index 2 is outside 2 bytes
      slice(0x0a0b, 1, 0) | slice: the start 1 is after the end 0
      byte(0x0a0b, u16/0) | byte: argument 1 must be one byte, but has 2
      byte(nil, 0) | byte: index 0 is outside 0 bytes
      tail(0x0a0b, 2) | tail: index 2 is outside 2 bytes
      add(0xffffffffffffffff, 1) | add: the sum does not fit in 64 bits
      add(repeat(0, 9), 1) | add: a number has at most 8 bytes, not 9
      sub(1, 2) | sub: the difference is negative
      mul(u64/4294967296, u64/4294967296) | mul: the product does not fit in 64 bits
      not(div(1, nil)) | div: division by zero
      mod(1, 0) | mod: division by zero
      lessThan(1, u16/2) | lessThan: the arguments must be equally long, but have 1 and 2 bytes
      bitwiseOR(1, nil) | bitwiseOR: the arguments must be equally long, but have 1 and 0 bytes
      parseBytecode(0x138080, 0, #or) | parseBytecode: a call of equal is not expected here
      parseBytecode(0x138080, 2) | parseBytecode: index 2 is outside 2 arguments
      parseBytecode(0x80, nil) | parseBytecode: the bytecode is not a call
      parseInlineData(0x138080) | parseInlineData: the bytecode is not inline data
      parseInlineDataArgument(0x1600, 0) | parseInlineDataArgument: the bytecode is not inline data
      parseNumArgs(0x1382) | parseNumArgs: bad bytecode at offset 1: it ends inside data
      atTuple8(0x0001, 1) | atTuple8: index 1 is outside 1 elements
      tupleLen(0x000100) | tupleLen: 1 unexpected bytes follow at offset 2
      not($0) | no argument was given for $0
      """)
  void fails(String source, String message) {
    assertThatThrownBy(() -> evaluate(source))
        .isInstanceOfSatisfying(ScriptException.class, e -> assertThat(e.isOverBudget()).isFalse())
        .hasMessage(message);
  }

  @Test
  void checksSignaturesAtTheirPrice() {
    PrivateKey key = PrivateKey.fromSeed(new byte[32]);
    Hash message = Sha256.of();
    String check =
        "validSignatureED25519(0x%s, 0x" + key.sign(message) + ", 0x" + key.publicKey() + ")";
    Budget budget = Scripts.budget();
    assertThat(evaluate(Scripts.BASE, check.formatted(message), budget).toHex()).isEqualTo("ff");
    assertThat(budget.stepsUsed()).isEqualTo(1 + 1 + Budget.SIGNATURE_STEPS + 8);
    assertThat(evaluate(check.formatted("00")).isEmpty()).isTrue();
    assertThat(evaluate("validSignatureED25519(1, 2, 3)").isEmpty()).isTrue();
  }

  @Test
  void codesNeverChange() {
    String expected =
        """
        15 fail 16 slice 17 byte 18 tail 19 equal 20 hasPrefix 21 len 22 not 23 if 24 isZero \
        25 add 26 sub 27 mul 28 div 29 mod 30 uint8Bytes 31 lessThan 32 bitwiseOR 33 bitwiseAND \
        34 bitwiseNOT 35 bitwiseXOR 36 $$ 64 concat 65 and 66 or 67 repeat 68 firstCaseIndex \
        69 firstEqualIndex 70 selectCaseByIndex 71 lshift64 72 rshift64 73 validSignatureED25519 \
        74 blake2b 75 parseBytecode 76 parseInlineData 77 parseInlineDataArgument 78 parseNumArgs \
        80 atTuple8 81 tupleLen 319 false 320 true 321 require 322 lessOrEqualThan 323 greaterThan \
        324 greaterOrEqualThan 325 lessThanUint 326 equalUint 327 max 328 min\
        """;
    assertThat(
            Scripts.BASE.functions().stream()
                .map(f -> f.code() + " " + f.name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void referenceListsEveryFunctionWithItsCode() throws Exception {
    String reference = Files.readString(Path.of("../docs/easyfl.md"));
    for (Signature function : Scripts.BASE.functions()) {
      assertThat(reference).contains("| " + function.code() + " | `" + function.name());
    }
  }
}
