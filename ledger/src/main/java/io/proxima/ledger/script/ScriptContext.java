package io.proxima.ledger.script;

import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.easyfl.Budget;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Hash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a running script can see: the ledger, the transaction, and the output that it guards. */
public final class ScriptContext {
  /** Set in a reference to a produced output. */
  static final int PRODUCED = 0x8000;

  final Hash ledgerId;
  final Constants constants;
  final SignatureRule signatureRule;

  private @Nullable TransactionView transaction;
  private @Nullable OutputView self;
  private @Nullable Hash cosigningPayload;

  ScriptContext(Hash ledgerId, Constants constants, SignatureRule signatureRule) {
    this.ledgerId = ledgerId;
    this.constants = constants;
    this.signatureRule = signatureRule;
  }

  /** For trying scripts out: the functions that read a transaction fail. */
  public static ScriptContext withoutTransaction(Hash ledgerId, Constants constants) {
    return new ScriptContext(ledgerId, constants, SignatureRule.PORTABLE);
  }

  /**
   * The budget of a transaction of some size. It grows with the size, so that a few bytes cannot
   * buy much of a node's time, while each standard constraint brings the steps that it needs.
   */
  public Budget budget(int transactionBytes, long stepsSpent) {
    long steps = constants.scriptSteps() + (long) constants.scriptStepsPerByte() * transactionBytes;
    return new Budget(
        Math.max(0, steps - stepsSpent),
        constants.scriptDepth(),
        steps * constants.scriptBytesPerStep());
  }

  void enter(TransactionView running, OutputView guarded) {
    transaction = running;
    self = guarded;
  }

  TransactionView view() {
    return present(transaction);
  }

  Transaction transaction() {
    return view().transaction;
  }

  OutputView self() {
    return present(self);
  }

  OutputView resolve(byte[] reference) {
    if (reference.length != 2) {
      throw new ScriptException("expected a reference to an input or an output");
    }
    int number = (int) Values.number(reference);
    return number >= PRODUCED ? output(number - PRODUCED) : input(number);
  }

  OutputView input(long index) {
    return at(view().inputs, index, "input");
  }

  OutputView output(long index) {
    return at(view().outputs, index, "output");
  }

  Hash cosigningPayload() {
    if (cosigningPayload == null) {
      cosigningPayload = transaction().cosigningPayload(ledgerId);
    }
    return cosigningPayload;
  }

  private static OutputView at(List<OutputView> views, long index, String what) {
    if (index < 0 || index >= views.size()) {
      throw new ScriptException("there is no " + what + " " + Long.toUnsignedString(index));
    }
    return views.get((int) index);
  }

  private static <T> T present(@Nullable T value) {
    if (value == null) {
      throw new ScriptException("this function needs a transaction, and there is none");
    }
    return value;
  }
}
