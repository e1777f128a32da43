package io.proxima.cli.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.node.FullNode;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.Balance;
import io.proxima.sdk.model.Output;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One schema of the test database, as an analyst sees it. */
record Sql(String schema) {
  static final String URL =
      Objects.requireNonNull(
          System.getenv("PROXIMA_TEST_DATABASE"), "run this through .ci/steps/61-postgres");

  Connection connect() throws SQLException {
    Connection connection = DatabaseUrl.parse(URL, null).connect();
    connection.setSchema(schema);
    return connection;
  }

  Object[] command(FullNode node, String... options) {
    return Stream.concat(
            Stream.of("export", "postgres", URL, "--schema=" + schema, "--node=" + node.uri()),
            Stream.of(options))
        .toArray();
  }

  /** Each row is its columns, joined by spaces. */
  List<String> rows(String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        List<String> columns = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          columns.add(result.getString(i));
        }
        rows.add(String.join(" ", columns));
      }
    }
    return rows;
  }

  String value(String query) throws SQLException {
    return rows(query).get(0);
  }

  boolean has(String table, String id) throws SQLException {
    return value("select to_regclass('progress') is not null").equals("t")
        && !rows("select 1 from %s where id = '%s'".formatted(table, id)).isEmpty();
  }

  /** Every row, as it was at a slot. */
  List<String> dumpAt(long slot) throws SQLException {
    return rows(
        """
        select b::text from branches b where slot <= %1$d
        union all select t::text from transactions t where branch_slot <= %1$d
        union all select (to_jsonb(o) - case when spent_slot <= %1$d then '{}' else '{spent_by,spent_slot}'::text[] end)::text
          from outputs o where branch_slot <= %1$d
        order by 1
        """
            .formatted(slot));
  }

  long slot() throws SQLException {
    return Long.parseLong(value("select slot from progress"));
  }

  long finalSlot() throws SQLException {
    return Long.parseLong(value("select final_slot from progress"));
  }

  void assertEqualsApi(FullNode node) throws SQLException {
    ProximaClient client = new ProximaClient(node.uri().toString());
    String at = value("select branch_id from progress");
    List<Output> outputs = client.stream(Calls.listOutputs().at(at)).toList();
    List<Balance> balances =
        outputs.stream()
            .map(Output::owner)
            .filter(Objects::nonNull)
            .distinct()
            .map(owner -> client.send(Calls.getBalance(owner).at(at)))
            .toList();

    assertThat(rows("select id, amount from unspent_outputs"))
        .containsExactlyInAnyOrderElementsOf(
            outputs.stream().map(each -> each.id() + " " + each.amount()).toList());
    assertThat(rows("select * from balances"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(balances.stream().map(Sql::row).toList());
    assertThat(
            rows(
                "select address, sum(change) from address_history group by 1 having sum(change) <> 0"))
        .containsExactlyInAnyOrderElementsOf(rows("select address, total from balances"));
    assertThat(value("select sum(amount) from unspent_outputs"))
        .isEqualTo(value("select supply from branches join progress using (slot)"));
  }

  private static String row(Balance of) {
    return Stream.of(
            of.address(),
            of.total(),
            of.spendable(),
            of.locked(),
            of.onChains(),
            of.delegated(),
            of.frozen(),
            of.outputCount())
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
