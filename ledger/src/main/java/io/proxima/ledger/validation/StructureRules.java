package io.proxima.ledger.validation;

import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.OutputForm;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that need nothing but the transaction itself. */
final class StructureRules {
  private final Constants constants;

  StructureRules(Constants constants) {
    this.constants = constants;
  }

  void check(Transaction transaction) {
    checkLimits(transaction);
    List<OutputId> inputs = List.copyOf(transaction.inputs());
    List<Output> outputs = List.copyOf(transaction.outputs());
    checkDistinct(inputs);
    checkEndorsements(transaction);
    checkPace(transaction, inputs);
    checkWayToBaseline(transaction);
    for (int i = 0; i < outputs.size(); i++) {
      checkOutputSize(outputs.get(i), i);
      checkOutputForm(outputs.get(i), i);
      checkStorageDeposit(outputs.get(i), i);
    }
    checkTagAlongCount(outputs);
    checkSequencerForm(transaction, outputs);
    checkBranchForm(transaction, inputs, outputs);
  }

  private void checkLimits(Transaction transaction) {
    checkCount("bytes", transaction.size(), 0, constants.maxTransactionBytes());
    checkCount("inputs", transaction.inputs().size(), 1, constants.maxInputs());
    checkCount("outputs", transaction.outputs().size(), 1, constants.maxOutputs());
    checkCount("endorsements", transaction.endorsements().size(), 0, constants.maxEndorsements());
  }

  private static void checkDistinct(List<OutputId> inputs) {
    Set<OutputId> seen = new HashSet<>();
    for (OutputId input : inputs) {
      if (!seen.add(input)) {
        throw broken(Rule.DUPLICATE_INPUT, "output " + input + " is consumed twice");
      }
    }
  }

  private static void checkEndorsements(Transaction transaction) {
    Set<TransactionId> seen = new HashSet<>();
    for (TransactionId endorsed : transaction.endorsements()) {
      if (!transaction.isSequencer() || !endorsed.isSequencer()) {
        throw broken(Rule.ENDORSEMENT, "only sequencer transactions endorse or are endorsed");
      }
      if (endorsed.slot() != transaction.slot()) {
        throw broken(Rule.ENDORSEMENT, "the endorsed " + endorsed + " is of another slot");
      }
      if (!seen.add(endorsed)) {
        throw broken(Rule.ENDORSEMENT, endorsed + " is endorsed twice");
      }
    }
  }

  private void checkPace(Transaction transaction, List<OutputId> inputs) {
    inputs.forEach(input -> checkPaceAfter(transaction, input.transactionId()));
    transaction.endorsements().forEach(endorsed -> checkPaceAfter(transaction, endorsed));
  }

  private void checkPaceAfter(Transaction transaction, TransactionId parent) {
    int pace = transaction.isSequencer() ? constants.sequencerPace() : constants.transactionPace();
    if (transaction.timestamp().ticks() - parent.timestamp().ticks() < pace) {
      throw broken(
          Rule.PACE,
          "the timestamp %s must be at least %d ticks after %s, that of the parent %s"
              .formatted(transaction.timestamp(), pace, parent.timestamp(), parent));
    }
  }

  private static void checkWayToBaseline(Transaction transaction) {
    if (!transaction.isSequencer()
        || transaction.isBranch()
        || !transaction.endorsements().isEmpty()) {
      return;
    }
    TransactionId predecessor = transaction.inputs().get(0).transactionId();
    if (!predecessor.isSequencer() || predecessor.slot() != transaction.slot()) {
      throw broken(
          Rule.BASELINE,
          "a milestone must extend or endorse a sequencer transaction of its own slot");
    }
  }

  private void checkOutputSize(Output output, int index) {
    if (output.size() > constants.maxOutputBytes()) {
      throw broken(
          Rule.LIMIT,
          "output %d has %d bytes, and the limit is %d"
              .formatted(index, output.size(), constants.maxOutputBytes()));
    }
  }

  private static void checkOutputForm(Output output, int index) {
    try {
      OutputForm.check(output);
    } catch (MalformedException e) {
      throw broken(Rule.OUTPUT_FORM, "output " + index + ": " + e.getMessage());
    }
  }

  private void checkStorageDeposit(Output output, int index) {
    Amount deposit = constants.storageDeposit(output);
    if (output.amount().isLessThan(deposit)) {
      throw broken(
          Rule.STORAGE_DEPOSIT,
          "output %d holds %s, which is less than its storage deposit of %s"
              .formatted(index, output.amount(), deposit));
    }
  }

  private static void checkTagAlongCount(List<Output> outputs) {
    if (outputs.size() > TagAlongLock.MAX_PER_TRANSACTION) {
      long count = outputs.stream().filter(output -> output.tagAlong().isPresent()).count();
      checkCount("tag-along outputs", count, 0, TagAlongLock.MAX_PER_TRANSACTION);
    }
  }

  private static void checkSequencerForm(Transaction transaction, List<Output> outputs) {
    for (int i = 0; i < outputs.size(); i++) {
      if (outputs.get(i).sequencer().isPresent() != (i == 0 && transaction.isSequencer())) {
        throw broken(
            Rule.SEQUENCER_FORM,
            "output 0 of a sequencer transaction must have the sequencer constraint, and no other"
                + " output may");
      }
    }
  }

  private static void checkBranchForm(
      Transaction transaction, List<OutputId> inputs, List<Output> outputs) {
    if (!transaction.isBranch()) {
      return;
    }
    if (inputs.size() != 2
        || !inputs.get(1).transactionId().isBranch()
        || inputs.get(1).index() != 1) {
      throw broken(Rule.BRANCH_FORM, "a branch consumes its chain and a stem, and nothing else");
    }
    if (outputs.size() != 2 || outputs.get(1).stem().isEmpty()) {
      throw broken(Rule.BRANCH_FORM, "a branch produces its chain and a stem, and nothing else");
    }
  }

  private static void checkCount(String what, long count, int min, int max) {
    if (count < min || count > max) {
      throw broken(
          Rule.LIMIT, "a transaction has %d to %d %s, not %d".formatted(min, max, what, count));
    }
  }

  private static InvalidTransactionException broken(Rule rule, String detail) {
    return new InvalidTransactionException(rule, detail);
  }
}
