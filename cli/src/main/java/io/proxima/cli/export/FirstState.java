package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.model.Branch;
import io.proxima.sdk.model.OutputPage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Objects;

/** Creates the schema, with the state of the branch that an export starts from. */
record FirstState(ProximaClient client, Database database) {
  private static final int PAGE = 1_000;

  /** Commits nothing, so that a start that fails leaves no trace. */
  Progress load(Session session, String from) throws SQLException {
    try {
      return load(session, client.getBranch(from));
    } catch (ApiException e) {
      if (e.code().equals("branch_pruned")) {
        throw new CommandException(
            ExitCode.REFUSED,
            "this node lacks the state to start from (%s): use an archive node, or --from final"
                .formatted(e.getMessage()),
            e);
      }
      throw e;
    }
  }

  private Progress load(Session session, Branch start) throws SQLException {
    if (!start.status().equals("final")) {
      throw CommandException.badInput(
          "--from must name a final branch, and that of slot %d is %s"
              .formatted(start.slot(), start.status()));
    }
    createSchema(session);
    Tables tables = new Tables(session, start.slot());
    tables.addBranch(start);
    String next = null;
    do {
      OutputPage page = client.send(Calls.listOutputs().at(start.id()).limit(PAGE).cursor(next));
      tables.addOutputs(page.items(), start.slot());
      next = page.nextCursor();
    } while (next != null);
    Progress progress =
        new Progress(client.ledger().ledgerId(), start.slot(), start.slot(), start.id(), null);
    progress.insert(session);
    return progress;
  }

  private void createSchema(Session session) throws SQLException {
    // "If not exists" would still need the right to create schemas.
    if (session.first("select 1 where current_schema() is not null", row -> true).isEmpty()) {
      session.execute("create schema " + database.quotedSchema());
    }
    try (InputStream script = FirstState.class.getResourceAsStream("schema.sql")) {
      session.execute(
          new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
