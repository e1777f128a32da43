package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;

/** One schema of a PostgreSQL database, and what its failures mean. */
record Database(DatabaseUrl url, String schema) {
  private static final Pattern SCHEMA_NAME = Pattern.compile("[a-z_][a-z0-9_]{0,62}");

  /** Lost connections, deadlocks, full disks, busy locks and shutdowns, by their SQL state. */
  private static final Pattern PASSING = Pattern.compile("08...|40...|53...|55P03|57P0[1235]");

  private static final String LOCK_BUSY = "55P03";

  Database {
    if (!SCHEMA_NAME.matcher(schema).matches()) {
      throw CommandException.badInput(
          "--schema takes up to 63 lower-case letters, digits and underscores, and no digit first");
    }
  }

  /** A session that is the schema's only writer until it is closed. It commits when told to. */
  Session open() throws SQLException {
    Connection connection = url.connect();
    Session session = new Session(connection);
    try {
      session.execute("set search_path = " + quotedSchema());
      connection.setAutoCommit(false);
      // The session of an export that was killed a moment ago may still be closing.
      session.execute("set local lock_timeout = '5s'");
      session.execute("select pg_advisory_lock(hashtext(?))", "proxima export " + schema);
      session.commit();
      return session;
    } catch (SQLException e) {
      session.close();
      throw LOCK_BUSY.equals(e.getSQLState())
          ? new SQLException("another export is writing to the schema " + schema, LOCK_BUSY, e)
          : e;
    }
  }

  String quotedSchema() {
    return '"' + schema + '"';
  }

  CommandException explain(SQLException failure) {
    // A batch's own message quotes the whole statement.
    SQLException cause = Objects.requireNonNullElse(failure.getNextException(), failure);
    boolean passes = PASSING.matcher(String.valueOf(cause.getSQLState())).matches();
    return new CommandException(
        passes ? ExitCode.UNAVAILABLE : ExitCode.FAILED,
        "PostgreSQL at " + url + ": " + cause.getMessage(),
        failure);
  }
}
