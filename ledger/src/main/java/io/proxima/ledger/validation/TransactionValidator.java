package io.proxima.ledger.validation;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.script.ConstraintRunner;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies the ledger's rules in two stages: those that need only the transaction, and those that
 * need the outputs it consumes. A broken rule is an {@link InvalidTransactionException}.
 * Thread-safe.
 */
public final class TransactionValidator {
  private final Ledger ledger;
  private final SignatureRule signatureRule;
  private final StructureRules structure;
  private final SupplyRules supply;

  public TransactionValidator(Ledger ledger) {
    this(ledger, SignatureRule.PORTABLE);
  }

  public TransactionValidator(Ledger ledger, SignatureRule signatureRule) {
    this.ledger = ledger;
    this.signatureRule = signatureRule;
    this.structure = new StructureRules(ledger.constants());
    this.supply = new SupplyRules(ledger.constants());
  }

  public ValidTransaction validate(Transaction transaction, List<Output> consumed) {
    checkAlone(transaction);
    return checkWithInputs(transaction, consumed);
  }

  public void checkAlone(Transaction transaction) {
    structure.check(transaction);
    checkSignature(transaction);
  }

  /** The first stage without the signature, for a transaction that is yet to be signed. */
  public void checkStructure(Transaction transaction) {
    structure.check(transaction);
  }

  /**
   * The second stage, for a transaction that has passed {@link #checkAlone}.
   *
   * @param consumed the outputs that the inputs name, in their order
   */
  public ValidTransaction checkWithInputs(Transaction transaction, List<Output> consumed) {
    checkWithInputs(transaction, consumed, runner(transaction, consumed, null));
    return ValidTransaction.trusted(transaction, consumed);
  }

  /** Both stages, with a trace of the scripts. It reports a broken rule and does not throw it. */
  public DryRun dryRun(Transaction transaction, List<Output> consumed, boolean withSignature) {
    Trace trace = new Trace();
    ConstraintRunner constraints = runner(transaction, consumed, trace);
    try {
      structure.check(transaction);
      if (withSignature) {
        checkSignature(transaction);
      }
      checkWithInputs(transaction, consumed, constraints);
      return new DryRun(Optional.empty(), trace, constraints.stepsUsed());
    } catch (InvalidTransactionException e) {
      return new DryRun(Optional.of(e), trace, constraints.stepsUsed());
    }
  }

  private void checkWithInputs(
      Transaction transaction, List<Output> consumed, ConstraintRunner constraints) {
    supply.checkBalance(transaction, consumed);
    constraints.run();
    supply.checkInflation(transaction, consumed);
    supply.checkFrozenCoverage(transaction, consumed);
  }

  private void checkSignature(Transaction transaction) {
    byte[] payload = transaction.signingPayload(ledger.id()).toArray();
    if (!signatureRule.verify(
        payload, transaction.signature().toArray(), transaction.senderKey().toArray())) {
      throw new InvalidTransactionException(
          Rule.SIGNATURE, "the signature is not the sender's for this transaction on this ledger");
    }
  }

  private ConstraintRunner runner(
      Transaction transaction, List<Output> consumed, @Nullable Trace trace) {
    if (consumed.size() != transaction.inputs().size()) {
      throw new IllegalArgumentException(
          consumed.size() + " outputs were given for " + transaction.inputs().size() + " inputs");
    }
    return new ConstraintRunner(ledger, signatureRule, transaction, consumed, trace);
  }
}
