package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import io.proxima.sdk.model.Branch;
import io.proxima.sdk.model.FeedEvent;
import io.proxima.sdk.model.Input;
import io.proxima.sdk.model.Output;
import io.proxima.sdk.model.Transaction;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the feed's events do to the tables. Nothing here commits. */
record Tables(Session session, long firstSlot) {
  private static final Logger LOG = LoggerFactory.getLogger(Tables.class);

  void handle(FeedEvent event) throws SQLException {
    switch (event.type()) {
      case "apply" -> apply(event);
      case "revert" -> revert(event);
      case "rewind" -> rewind(event.branch());
      default ->
          throw CommandException.failed(
              "the node's feed has an event of type "
                  + event.type()
                  + ", which needs a newer release");
    }
  }

  void addBranch(Branch branch) throws SQLException {
    session.executeForEach(Rows.INSERT_BRANCH, List.of(Rows.of(branch)));
  }

  void addOutputs(List<Output> outputs, long slot) throws SQLException {
    session.executeForEach(
        Rows.INSERT_OUTPUT, outputs.stream().map(output -> Rows.of(output, slot)).toList());
  }

  private void apply(FeedEvent event) throws SQLException {
    long slot = event.branch().slot();
    List<Transaction> transactions = event.transactions();
    addBranch(event.branch());
    session.executeForEach(
        Rows.INSERT_TRANSACTION, transactions.stream().map(each -> Rows.of(each, slot)).toList());
    addOutputs(transactions.stream().flatMap(each -> each.outputs().stream()).toList(), slot);
    spend(transactions, slot);
  }

  private void spend(List<Transaction> transactions, long slot) throws SQLException {
    List<String> outputs = new ArrayList<>();
    List<String> spenders = new ArrayList<>();
    for (Transaction transaction : transactions) {
      for (Input input : transaction.inputs()) {
        outputs.add(input.outputId());
        spenders.add(Objects.requireNonNull(transaction.id()));
      }
    }
    int spent =
        session.execute(
            """
            update outputs set spent_by = spend.spender, spent_slot = ?
            from unnest(?, ?) as spend (output, spender)
            where id = spend.output and spent_by is null
            """,
            slot,
            outputs.toArray(String[]::new),
            spenders.toArray(String[]::new));
    if (spent != outputs.size()) {
      throw CommandException.failed(
          "the branch of slot %d spends outputs that the tables lack or have as spent: if they were edited, export into another --schema"
              .formatted(slot));
    }
  }

  /** Only the event's own transactions go: the lineage may return to the rest of their branch. */
  private void revert(FeedEvent event) throws SQLException {
    Branch branch = event.branch();
    requireAfterStart(branch.slot());
    remove(
        "id = any(?)", event.transactions().stream().map(Transaction::id).toArray(String[]::new));
    if (event.lastPart()) {
      removeBranchesAfter(branch.slot() - 1);
      if (Boolean.TRUE.equals(event.finalityViolated())) {
        LOG.error("Reverted branch {} of slot {}, which was final", branch.id(), branch.slot());
      } else {
        LOG.info("Reverted branch {} of slot {}", branch.id(), branch.slot());
      }
    }
  }

  private void rewind(Branch to) throws SQLException {
    requireAfterStart(to.slot() + 1);
    remove("branch_slot > ?", to.slot());
    removeBranchesAfter(to.slot());
    LOG.info("Rewound to branch {} of slot {}", to.id(), to.slot());
  }

  private void remove(String transactions, Object parameter) throws SQLException {
    String ids = "(select id from transactions where " + transactions + ")";
    session.execute("delete from outputs where transaction_id in " + ids, parameter);
    session.execute(
        "update outputs set spent_by = null, spent_slot = null where spent_by in " + ids,
        parameter);
    session.execute("delete from transactions where " + transactions, parameter);
  }

  private void removeBranchesAfter(long slot) throws SQLException {
    session.execute("delete from branches where slot > ?", slot);
    session.execute(
        "update progress set final_slot = (select max(slot) from branches) where final_slot > ?",
        slot);
  }

  private void requireAfterStart(long undoneSlot) {
    if (undoneSlot <= firstSlot) {
      throw CommandException.failed(
          "the node has left the branch of slot %d that this export started from: export into another --schema"
              .formatted(firstSlot));
    }
  }
}
