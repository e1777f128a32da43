package io.proxima.ledger.script;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.easyfl.Budget;
import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.MalformedException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs every constraint of a transaction's inputs and then of its outputs, on one budget. */
public final class ConstraintRunner {
  private final Library<ScriptContext> library;
  private final ScriptContext context;
  private final TransactionView view;
  private final Budget budget;
  private final @Nullable Trace trace;

  public ConstraintRunner(
      Ledger ledger,
      SignatureRule signatureRule,
      Transaction transaction,
      List<Output> consumed,
      @Nullable Trace trace) {
    this.library = ledger.library();
    this.context = new ScriptContext(ledger.id(), ledger.constants(), signatureRule);
    this.view = new TransactionView(transaction, consumed);
    this.budget = context.budget(transaction.size(), consumedScriptBytes());
    this.trace = trace;
  }

  /** Throws an {@link InvalidTransactionException} for the first constraint that does not hold. */
  public void run() {
    view.inputs.forEach(this::run);
    view.outputs.forEach(this::run);
  }

  public long stepsUsed() {
    return budget.stepsUsed();
  }

  private void run(OutputView output) {
    context.enter(view, output);
    for (int position = 0; position < output.constraints.length; position++) {
      try {
        if (!library.parse(output.constraints[position]).holds(context, budget, trace)) {
          throw failure(Rule.CONSTRAINT, output, position, "the script is false");
        }
      } catch (ScriptException e) {
        Rule rule = e.isOverBudget() ? Rule.SCRIPT_BUDGET : Rule.CONSTRAINT;
        throw failure(rule, output, position, e.getMessage());
      } catch (MalformedException e) {
        throw failure(Rule.OUTPUT_FORM, output, position, e.getMessage());
      }
    }
  }

  /** Parsing these costs a step a byte, since they are no part of the transaction's own size. */
  private long consumedScriptBytes() {
    long bytes = 0;
    for (OutputView input : view.inputs) {
      for (byte[] bytecode : input.constraints) {
        bytes += StandardConstraint.of(InlineCall.codeOf(bytecode)) == null ? bytecode.length : 0;
      }
    }
    return bytes;
  }

  private static InvalidTransactionException failure(
      Rule rule, OutputView output, int position, @Nullable String message) {
    StandardConstraint kind =
        StandardConstraint.of(InlineCall.codeOf(output.constraints[position]));
    String constraint = kind == null ? "constraint " + position : kind.functionName();
    return new InvalidTransactionException(rule, output + ", " + constraint + ": " + message);
  }
}
