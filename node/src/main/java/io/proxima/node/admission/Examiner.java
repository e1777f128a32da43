package io.proxima.node.admission;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.environment.Checks;
import io.proxima.node.environment.Environment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.OutputFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checks that run on workers, in parallel: the signature, the inputs and the scripts. */
final class Examiner {
  private final Checks checks;
  private final long horizon;
  private final History history;
  private final OutputFinder outputs;

  Examiner(Environment environment, History history, OutputFinder outputs) {
    this.checks = environment.checks();
    this.horizon = environment.constants().horizonSlots();
    this.history = history;
    this.outputs = outputs;
  }

  List<Examination> examine(List<Transaction> transactions, Origin origin) {
    Branch latest = history.head().latest();
    Optional<BranchState> state = history.state(latest.id());
    List<Examination> results = new ArrayList<>(transactions.size());
    for (Transaction transaction : transactions) {
      try {
        checks.checkAlone(transaction);
        boolean mustBeFresh = origin.isUnsolicited() && !transaction.isSequencer();
        results.add(examineInputs(transaction, state, mustBeFresh ? latest : null));
      } catch (InvalidTransactionException e) {
        results.add(new Examination(transaction, null, e, null, false));
      }
    }
    return results;
  }

  private Examination examineInputs(
      Transaction transaction, Optional<BranchState> state, @Nullable Branch mustExtend) {
    List<OutputId> inputs = transaction.inputs();
    List<Output> consumed = new ArrayList<>(inputs.size());
    InvalidTransactionException stale = null;
    if (mustExtend != null && transaction.slot() + horizon < mustExtend.slot()) {
      stale =
          new InvalidTransactionException(
              Rule.HORIZON, "the timestamp is more than " + horizon + " slots in the past");
    }
    for (OutputId input : inputs) {
      Output output = mustExtend == null ? null : OutputFinder.unspentIn(state, input);
      if (output == null && mustExtend != null && stale == null) {
        stale = whyGone(input, mustExtend);
      }
      output = output != null ? output : outputs.find(input, state);
      if (output != null) {
        consumed.add(output);
      }
    }
    if (stale != null) {
      boolean stored = history.transaction(transaction.id()).isPresent();
      return new Examination(transaction, null, null, stale, stored);
    }
    ValidTransaction valid =
        consumed.size() == inputs.size() ? checks.checkWithInputs(transaction, consumed) : null;
    return new Examination(transaction, valid, null, null, false);
  }

  /** Explains an input that the latest state lacks, unless its producer may still be included. */
  private @Nullable InvalidTransactionException whyGone(OutputId input, Branch latest) {
    boolean gone =
        input.slot() + horizon < latest.slot()
            || history.includedBy(input.transactionId(), latest).isPresent();
    return gone
        ? new InvalidTransactionException(
            Rule.SPENT_INPUT, "input " + input + " is already spent, or never existed")
        : null;
  }
}
