package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one row that says what a schema holds.
 *
 * @param firstSlot of the branch whose state the export started from
 * @param branchId the branch whose state the tables are in
 * @param cursor null until the first event
 */
record Progress(
    String ledgerId, long firstSlot, long slot, String branchId, @Nullable String cursor) {
  private static final int SCHEMA_VERSION = 1;

  /** Empty if nothing was exported yet. */
  static Optional<Progress> read(Session session) throws SQLException {
    if (session
        .first("select 1 where to_regclass('progress') is not null", row -> true)
        .isEmpty()) {
      return Optional.empty();
    }
    int version =
        session.first("select schema_version from progress", row -> row.getInt(1)).orElse(0);
    if (version != SCHEMA_VERSION) {
      throw CommandException.failed(
          "the schema is of version %d, and this release knows version %d: use a newer release, or another --schema"
              .formatted(version, SCHEMA_VERSION));
    }
    return session.first(
        "select ledger_id, first_slot, slot, branch_id, feed_cursor from progress",
        row ->
            new Progress(
                row.getString(1),
                row.getLong(2),
                row.getLong(3),
                row.getString(4),
                row.getString(5)));
  }

  void insert(Session session) throws SQLException {
    session.execute(
        "insert into progress values (?, ?, ?, ?, ?, ?, ?, now())",
        SCHEMA_VERSION,
        ledgerId,
        firstSlot,
        slot,
        branchId,
        slot,
        cursor);
  }

  /**
   * Records where the tables are now, and returns that slot.
   *
   * @param finalIds branches that the node holds as final; those that the tables lack do not count
   */
  static long advance(Session session, String cursor, List<String> finalIds) throws SQLException {
    session.execute(
        """
        update progress set
          feed_cursor = ?,
          (slot, branch_id) = (select slot, id from branches order by slot desc limit 1),
          final_slot = greatest(final_slot, (select max(slot) from branches where id = any(?))),
          updated_at = now()
        """,
        cursor,
        finalIds.toArray(String[]::new));
    return session.first("select slot from progress", row -> row.getLong(1)).orElseThrow();
  }
}
