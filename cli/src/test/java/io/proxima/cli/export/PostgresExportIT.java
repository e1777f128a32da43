package io.proxima.cli.export;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.Program;
import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.node.FullNode;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.FeedEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Needs the PostgreSQL that PROXIMA_TEST_DATABASE names, so it is not a part of the build. */
class PostgresExportIT {
  private static final String PASSWORD =
      DatabaseUrl.parse(Sql.URL, null).properties().getProperty("password");

  @TempDir static Path directory;
  private static TwoNodes nodes;
  private static String settledPayment;

  @BeforeAll
  static void startNodes() throws IOException {
    nodes = new TwoNodes(directory);
    settledPayment = nodes.payThrough(nodes.majority);
    new Api(nodes.minority.uri()).awaitFinal(settledPayment);
    new Api(nodes.majority.uri()).awaitFinal(settledPayment);
  }

  @AfterAll
  static void stopNodes() {
    nodes.close();
  }

  @Test
  void afterAKillInMidWriteAndAReorganisationTheBalancesAreTheApis() throws Exception {
    Sql reverted = new Sql("reverted");
    Sql rewound = new Sql("rewound");
    Sql finalOnly = new Sql("final_only");
    nodes.cut();
    String orphaned = nodes.payThrough(nodes.minority);
    export(finalOnly, nodes.minority, "--final-only");
    export(reverted, nodes.minority);
    export(rewound, nodes.minority);
    reverted.assertEqualsApi(nodes.minority);
    assertThat(reverted.has("transactions", orphaned)).isTrue();
    assertThat(finalOnly.has("transactions", orphaned)).isFalse();
    assertThat(reverted.finalSlot()).isBetween(finalOnly.slot(), reverted.slot() - 1);

    // The majority has never seen the branches that the export is on.
    new Api(nodes.majority.uri()).awaitFinal(nodes.payThrough(nodes.majority));
    assertThat(killInMidWrite(rewound, nodes.majority)).contains("Rewound");
    export(rewound, nodes.majority);
    assertThat(rewound.has("transactions", orphaned)).isFalse();
    rewound.assertEqualsApi(nodes.majority);

    nodes.join();
    new Api(nodes.minority.uri()).awaitFinal(nodes.payThrough(nodes.majority));
    assertThat(killInMidWrite(reverted, nodes.minority)).contains("Reverted");
    export(reverted, nodes.minority, "--page-size=1");
    reverted.assertEqualsApi(nodes.minority);

    Sql fresh = new Sql("fresh");
    export(fresh, nodes.minority);
    for (Sql survivor : List.of(reverted, rewound)) {
      long slot = survivor.finalSlot();
      assertThat(survivor.dumpAt(slot)).isEqualTo(fresh.dumpAt(slot));
    }
  }

  @Test
  void itOutlastsALostConnectionAndKeepsASecondExportOut() throws Exception {
    Sql sql = new Sql("running");
    try (Program program =
        Program.start(directory.resolve("running.log"), sql.command(nodes.majority))) {
      await().atMost(Api.PATIENCE).until(() -> sql.has("transactions", settledPayment));
      assertThat(once(sql, nodes.majority).failed(ExitCode.UNAVAILABLE)).contains("another export");

      assertThat(
              sql.rows(
                  "select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory'"))
          .containsExactly("t");
      String payment = nodes.payThrough(nodes.majority);
      new Api(nodes.majority.uri()).awaitFinal(payment);
      await().atMost(Api.PATIENCE).until(() -> sql.has("transactions", payment));
      assertThat(program.output()).contains("Will try again").doesNotContain(PASSWORD);
    }
    export(sql, nodes.majority);
    sql.assertEqualsApi(nodes.majority);
  }

  @Test
  void aBranchThatIsPartlyRevertedAndThenAppliedAgainIsWhole() throws SQLException {
    Sql sql = new Sql("wavering");
    export(sql, nodes.majority, "--final-only");
    List<String> before = sql.dumpAt(sql.slot());
    String predecessor =
        sql.value("select predecessor_id from branches join progress using (slot)");
    FeedEvent whole =
        new ProximaClient(nodes.majority.uri().toString())
            .feed(Calls.getFeed().after(predecessor))
            .next();
    int count = whole.transactions().size();
    FeedEvent.Builder tail =
        FeedEvent.builder()
            .branch(whole.branch())
            .cursor(whole.cursor())
            .transactions(whole.transactions().subList(count - 1, count));

    try (Session session = new Database(DatabaseUrl.parse(Sql.URL, null), sql.schema()).open()) {
      new Tables(session, 0).handle(tail.type("revert").lastPart(false).build());
      new Tables(session, 0).handle(tail.type("apply").lastPart(true).build());
      session.commit();
    }

    assertThat(count).isGreaterThan(1);
    assertThat(sql.dumpAt(sql.slot())).isEqualTo(before);
  }

  @Test
  void itCanStartFromTheFinalStateAndKeepsAnyBytesOfAMemo() throws SQLException {
    Sql sql = new Sql("late");
    export(sql, nodes.majority, "--from=final", "--final-only");

    sql.assertEqualsApi(nodes.majority);
    assertThat(sql.has("transactions", settledPayment)).isFalse();
    assertThat(sql.rows("select id from outputs where memo = '\\x00ff27'"))
        .contains(settledPayment + "00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "newer   | update progress set schema_version = 2             | of version 2",
        "foreign | update progress set ledger_id = 'another'          | holds ledger another",
        "edited  | delete from outputs where lock_type = 'stem'       | the tables lack"
      })
  void aSchemaThatIsNotItsOwnIsRefusedUntouched(String schema, String change, String message)
      throws SQLException {
    Sql sql = new Sql(schema);
    export(sql, nodes.majority, "--final-only");
    sql.rows(change + " returning 1");
    List<String> before = sql.dumpAt(Long.MAX_VALUE);

    assertThat(once(sql, nodes.majority).failed(ExitCode.FAILED)).contains(message);
    assertThat(sql.dumpAt(Long.MAX_VALUE)).isEqualTo(before);
  }

  @Test
  void aWrongPasswordIsNotRepeated() {
    Run run =
        proxima(
            "export",
            "postgres",
            Sql.URL.replace(PASSWORD, "s3cret"),
            "--node",
            nodes.majority.uri());

    assertThat(run.failed(ExitCode.FAILED))
        .contains("password authentication failed")
        .doesNotContain("s3cret");
  }

  @Test
  void theManualNamesEveryColumnAndItsQueriesRun() throws Exception {
    Sql sql = new Sql("proxima");
    export(sql, nodes.majority);
    String manual = Files.readString(Path.of("../docs/postgres.md"));

    assertThat(
            sql.rows(
                "select column_name from information_schema.columns where table_schema = 'proxima'"))
        .isNotEmpty()
        .allSatisfy(column -> assertThat(manual).contains("`" + column + "`"));
    assertThat(Pattern.compile("(?s)```sql\n(.*?)```").matcher(manual).results())
        .isNotEmpty()
        .allSatisfy(example -> assertThat(sql.rows(example.group(1))).doesNotContainNull());
  }

  /** Holds up the cursor's update, the last write before a commit, and kills the export there. */
  private static String killInMidWrite(Sql sql, FullNode node) throws Exception {
    List<String> before = sql.dumpAt(Long.MAX_VALUE);
    Path log = directory.resolve(sql.schema() + ".log");
    try (Session blocker = new Session(sql.connect())) {
      blocker.connection().setAutoCommit(false);
      blocker.execute("select from progress for update");
      try (Program program = Program.start(log, sql.command(node))) {
        String writing =
            "select 1 from pg_stat_activity where wait_event_type = 'Lock' and backend_xid is not null and query like '%feed_cursor = %'";
        await()
            .atMost(Api.PATIENCE)
            .failFast(() -> assertThat(program.process().isAlive()).as(program.output()).isTrue())
            .until(() -> !sql.rows(writing).isEmpty());
      }
    }
    assertThat(sql.dumpAt(Long.MAX_VALUE)).isEqualTo(before);
    return Files.readString(log);
  }

  private static Run once(Sql sql, FullNode node, String... options) {
    return proxima(
        Stream.concat(Stream.of(sql.command(node, options)), Stream.of("--once")).toArray());
  }

  private static void export(Sql sql, FullNode node, String... options) {
    assertThat(once(sql, node, options).succeeded()).startsWith("Exported up to slot");
  }
}
