package io.proxima.cli.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import io.proxima.sdk.api.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A run that loses its node leaves the same journal as one that is killed at that moment. */
class PayCommandTest extends OnDevnet {
  private Path csv;
  private Path journal;

  @BeforeEach
  void writeFile() throws IOException {
    csv =
        Files.writeString(
            folder.resolve("payout.csv"), "address,amount,memo\n" + row(10) + row(10) + row(30));
    journal = folder.resolve("payout.csv.journal");
  }

  @Test
  void aRerunAnEditOrACopyPaysNoRowTwice() throws IOException {
    assertThat(wallet("pay", csv, "--dry-run").succeeded())
        .contains("To pay: 3 rows, 50 PROX", "repeat an earlier one");
    assertThat(journal).doesNotExist();
    assertThat(pay().succeeded()).contains("3 of 3 rows are final");
    assertThat(wallet("pay", csv).succeeded()).contains("To pay: 0 rows");

    Path copy = Files.copy(csv, folder.resolve("payout (1).csv"));
    assertThat(wallet("pay", copy, "--yes").failed(ExitCode.BAD_INPUT))
        .contains("payout.csv.journal", "--again");
    Files.writeString(csv, row(10) + row(10) + row(31));
    assertThat(pay().failed(ExitCode.BAD_INPUT)).contains("30 PROX", "no longer has that row");
    Files.writeString(csv, row(30) + row(10) + row(4) + row(10));
    JsonNode report = json("pay", csv, "--yes");

    assertThat(report.findValuesAsText("status")).hasSize(4).containsOnly("final");
    assertThat(balanceOf(bob)).isEqualTo("54");
  }

  @Test
  void aCrashBeforeSendingIsTakenUpWithTheSameTransaction() throws IOException {
    try (FaultyNode node = new FaultyNode(client)) {
      node.deliveries.set(0);
      assertThat(payThrough(node).failed(ExitCode.TIMED_OUT)).contains("run this command again");
    }
    assertThat(balanceOf(bob)).isEqualTo("0");

    assertThat(pay().succeeded()).contains("to be settled first: 3 rows");

    assertThat(balanceOf(bob)).isEqualTo("50");
    assertThat(entries()).startsWith("batch").containsOnlyOnce("batch").endsWith("final");
  }

  @Test
  void aCrashAfterSendingAndATornLinePayNothingTwice() throws IOException {
    try (FaultyNode node = new FaultyNode(client)) {
      node.answers.set(0);
      payThrough(node, "--batch-size", 2).failed(ExitCode.TIMED_OUT);
    }
    Files.writeString(journal, "{\"type\":\"fin", StandardOpenOption.APPEND);

    assertThat(pay().succeeded()).contains("to be settled first: 2 rows", "To pay: 1 row");

    assertThat(balanceOf(bob)).isEqualTo("50");
  }

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstPays() throws IOException {
    AtomicReference<Run> second = new AtomicReference<>();
    try (FaultyNode node = new FaultyNode(client)) {
      node.onSubmission = body -> second.set(pay());
      payThrough(node).succeeded();
    }

    assertThat(second.get().failed(ExitCode.FAILED)).contains("another run");
    assertThat(balanceOf(bob)).isEqualTo("50");
  }

  @Test
  void nothingIsSentIfARowIsBadOrTheFundsFallShort() throws IOException {
    Files.writeString(csv, row(10) + bob + ",\"1,234\"\n");
    assertThat(pay().failed(ExitCode.BAD_INPUT)).contains("line 2", "1,234");
    Files.writeString(csv, row(600) + row(700));
    assertThat(wallet("pay", csv, "--yes", "--batch-size", 1).failed(ExitCode.REFUSED))
        .contains("1300 PROX");

    assertThat(journal).isEmptyFile();
  }

  @Test
  @Tag("slow")
  void everyAttemptIsOnDiskBeforeItIsSent() throws IOException {
    List<Boolean> recorded = new CopyOnWriteArrayList<>();
    try (FaultyNode node = new FaultyNode(client).withDeadTarget()) {
      node.onSubmission =
          body ->
              recorded.add(
                  read(journal)
                      .contains(Json.read(body, JsonNode.class).get("transaction").asText()));
      node.answers.set(1);
      payThrough(node).succeeded();
    }

    assertThat(recorded).hasSizeGreaterThan(1).containsOnly(true);
    assertThat(entries()).startsWith("batch", "reissue").endsWith("final");
    assertThat(balanceOf(bob)).isEqualTo("50");
  }

  @Test
  @Tag("slow")
  void aBatchWhoseInputsWereSpentMeanwhileIsPaidAfresh() throws IOException {
    try (FaultyNode node = new FaultyNode(client)) {
      node.deliveries.set(0);
      payThrough(node).failed(ExitCode.TIMED_OUT);
    }
    wallet("sweep").succeeded();

    pay().succeeded();

    assertThat(entries()).containsSubsequence("batch", "failed", "batch", "final");
    assertThat(balanceOf(bob)).isEqualTo("50");
  }

  @Test
  @Tag("slow")
  void aLongFileTakesSeveralTransactions() throws IOException {
    Files.writeString(csv, (bob + ",1\n").repeat(600));

    assertThat(pay().succeeded()).contains("and 580 more", "254 of 600", "600 of 600");
    assertThat(balanceOf(bob)).isEqualTo("600");
  }

  private Run pay() {
    return wallet("pay", csv, "--yes");
  }

  private Run payThrough(FaultyNode node, Object... more) {
    return walletAt(
        node.url(), Stream.concat(Stream.of("pay", csv, "--yes"), Stream.of(more)).toArray());
  }

  private String row(int prox) {
    return bob + "," + prox + ",wages\n";
  }

  private List<String> entries() {
    return read(journal)
        .lines()
        .skip(1)
        .map(line -> Json.read(line, JsonNode.class).get("type").asText())
        .toList();
  }

  private static String read(Path file) {
    return contentOf(file.toFile());
  }
}
