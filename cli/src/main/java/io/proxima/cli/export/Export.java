package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.sdk.Backoff;
import io.proxima.sdk.Feed;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.model.Branch;
import io.proxima.sdk.model.FeedEvent;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows the feed. It commits only between branches, together with the cursor, so the tables are
 * always the state of one whole branch, and a stop at any moment loses nothing.
 */
final class Export {
  private static final Logger LOG = LoggerFactory.getLogger(Export.class);
  private static final Duration POLL = Duration.ofSeconds(20);
  private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(30);

  record Options(String from, boolean finalOnly, boolean once, int pageSize) {}

  private final ProximaClient client;
  private final Database database;
  private final Options options;
  private Backoff backoff = new Backoff();
  private boolean hasStarted;
  private String lastOutage = "";
  private Instant nextReport = Instant.MIN;

  Export(ProximaClient client, Database database, Options options) {
    this.client = client;
    this.database = database;
    this.options = options;
  }

  /** Returns only for {@code once}, with the slot that it reached. */
  long run() {
    while (true) {
      try (Session session = database.open()) {
        return follow(session, resumeOrStart(session));
      } catch (SQLException e) {
        outlast(database.explain(e));
      } catch (ProximaException e) {
        outlast(
            new CommandException(
                e.isRetryable() ? ExitCode.UNAVAILABLE : ExitCode.REFUSED,
                String.valueOf(e.getMessage()),
                e));
      }
    }
  }

  /** At the start, an outage is more likely a mistyped address, so it ends the command. */
  private void outlast(CommandException failure) {
    if (!hasStarted || options.once() || failure.exitCode() != ExitCode.UNAVAILABLE) {
      throw failure;
    }
    String outage = String.valueOf(failure.getMessage());
    if (!outage.equals(lastOutage)) {
      LOG.warn("Will try again: {}", outage);
    }
    lastOutage = outage;
    backoff.pause();
  }

  private Progress resumeOrStart(Session session) throws SQLException {
    String ledgerId = client.getLedger().ledgerId();
    Optional<Progress> stored = Progress.read(session);
    Progress progress =
        stored.isPresent()
            ? stored.get()
            : new FirstState(client, database).load(session, options.from());
    if (!progress.ledgerId().equals(ledgerId)) {
      throw CommandException.failed(
          "the schema %s holds ledger %s, and the node follows %s: choose another --schema or --node"
              .formatted(database.schema(), progress.ledgerId(), ledgerId));
    }
    session.commit();
    hasStarted = true;
    return progress;
  }

  private long follow(Session session, Progress start) throws SQLException {
    Calls.GetFeed call = Calls.getFeed().limit(options.pageSize()).finalOnly(options.finalOnly());
    Feed feed =
        client.feed(
            start.cursor() == null ? call.after(start.branchId()) : call.cursor(start.cursor()));
    LOG.info(
        "Exporting to {}, schema {}, after slot {}",
        database.url(),
        database.schema(),
        start.slot());
    Tables tables = new Tables(session, start.firstSlot());
    long slot = start.slot();
    while (true) {
      List<FeedEvent> events = feed.poll(options.once() ? Duration.ZERO : POLL).items();
      if (events.isEmpty() && options.once()) {
        return slot;
      }
      int whole = events.size();
      while (whole > 0 && !events.get(whole - 1).lastPart()) {
        whole--;
      }
      if (whole > 0) {
        slot = commit(tables, events.subList(0, whole));
      }
      for (FeedEvent part : events.subList(whole, events.size())) {
        tables.handle(part);
      }
    }
  }

  private long commit(Tables tables, List<FeedEvent> events) throws SQLException {
    List<String> finalIds =
        Stream.concat(Stream.of(client.getBranch("final")), events.stream().map(FeedEvent::branch))
            .filter(branch -> branch.status().equals("final"))
            .map(Branch::id)
            .toList();
    for (FeedEvent event : events) {
      tables.handle(event);
    }
    long slot =
        Progress.advance(tables.session(), events.get(events.size() - 1).cursor(), finalIds);
    tables.session().commit();
    backoff = new Backoff();
    lastOutage = "";
    if (Instant.now().isAfter(nextReport)) {
      LOG.info("Exported up to slot {}", slot);
      nextReport = Instant.now().plus(BETWEEN_REPORTS);
    }
    return slot;
  }
}
