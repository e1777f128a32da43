package io.proxima.guards.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.guards.release.Folders;
import io.proxima.guards.release.Release;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.SourceException;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.MalformedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Replays the fuzzer's seeds and findings, and goes past each limit. The heap is 128 MiB. */
class BadInputTest {
  private static final int MIB = 1 << 20;

  private static Targets targets;
  private static Ledger ledger;

  @BeforeAll
  static void open(@TempDir Path scratch) throws IOException {
    targets = new Targets(scratch);
    ledger = Ledger.of(Release.newest().genesis());
  }

  @AfterAll
  static void close() {
    targets.close();
  }

  @ParameterizedTest
  @FieldSource("io.proxima.guards.fuzz.Targets#NAMES")
  void everySeedAndFindingIsHandled(String name) throws IOException {
    Target target = targets.named(name);
    assertThat(target.seeds()).isNotEmpty().allSatisfy(target::accept);
    Path findings = Path.of("src/test/findings", name);
    if (Files.exists(findings)) {
      assertThat(Folders.files(findings)).allSatisfy(it -> target.accept(Files.readAllBytes(it)));
    }
  }

  @ParameterizedTest
  @FieldSource("io.proxima.guards.fuzz.Targets#NAMES")
  void aLengthOrCountAtItsLargestSetsNothingAside(String name) throws IOException {
    Target target = targets.named(name);
    byte[] seed = target.seeds().get(0);
    int step = name.equals("cursor") || name.equals("json-rpc") ? 16 : 1;
    for (int at = 0; at + Integer.BYTES <= Math.min(seed.length, 500); at += step) {
      byte[] changed = ByteBuffer.wrap(seed.clone()).putInt(at, Integer.MAX_VALUE - 8).array();
      assertThatCode(() -> target.accept(changed)).as("at byte " + at).doesNotThrowAnyException();
    }
  }

  @Test
  void hugeBinaryInputIsRefused() {
    byte[] huge = new byte[16 * MIB];
    Arrays.fill(huge, (byte) 1);
    assertThatThrownBy(() -> Transaction.parse(huge))
        .isInstanceOf(InvalidTransactionException.class);
    assertThatThrownBy(() -> ledger.library().parse(huge)).isInstanceOf(MalformedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "'', not(, ''",
    "concat(, '1,', 1)",
    "0x, ab, ''",
    "'', 9, ''",
    "u64/, 9, ''",
    "!!!, a, ''"
  })
  void hugeSourceIsRefused(String start, String repeated, String end) {
    String source = start + repeated.repeat(4 * MIB / repeated.length()) + end;
    assertThatThrownBy(() -> ledger.library().compile(source))
        .isInstanceOfSatisfying(SourceException.class, BadInputTest::assertBrief);
  }

  @Test
  void aHugeAddressIsRefused() {
    assertThatThrownBy(() -> Address.parse("prox1" + "q".repeat(4 * MIB), "prox"))
        .isInstanceOfSatisfying(MalformedException.class, BadInputTest::assertBrief);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                      | [   | ''  | limit_exceeded
          [                                       | {}, | {}] | limit_exceeded
          $"getLedgerTime","params":{"slot":      | 9   | }}  | ''
          $"getFeed","params":{"cursor":"         | A   | "}} | ''
          $"getBalance","params":{"address":"     | q   | "}} | ''
          $"projectInflation","params":{"amount":"| 9   | "}} | ''
          $"                                      | a   | "}  | ''
          """)
  void aHugeMessageIsRefusedBriefly(String start, String repeated, String end, String code)
      throws IOException {
    String message =
        start.replace("$", "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":")
            + repeated.repeat(3 * MIB / repeated.length())
            + end;
    assertThat(targets.node().post(message.getBytes(UTF_8)))
        .hasSizeLessThan(2_000)
        .contains("\"error\"", code)
        .doesNotContain("internal_error");
  }

  private static void assertBrief(Exception refusal) {
    assertThat(refusal.getMessage().length()).isLessThan(500);
  }
}
