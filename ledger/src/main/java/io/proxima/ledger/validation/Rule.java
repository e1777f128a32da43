package io.proxima.ledger.validation;

import java.util.Locale;

/** The rules that a transaction can break. */
public enum Rule {
  /** The bytes are not a transaction. */
  MALFORMED,
  /** Too many bytes, or too many or too few inputs, outputs, endorsements or tag-alongs. */
  LIMIT,
  DUPLICATE_INPUT,
  /** Too soon after a parent. */
  PACE,
  ENDORSEMENT,
  /** The sequencer flag and the outputs disagree. */
  SEQUENCER_FORM,
  /** A branch is not a chain and a stem, in and out. */
  BRANCH_FORM,
  /** Bytecode that does not parse, or a standard constraint out of its form or place. */
  OUTPUT_FORM,
  STORAGE_DEPOSIT,
  SIGNATURE,
  /** The outputs are not the inputs plus the declared inflation. */
  BALANCE,
  /** A lock or another constraint does not hold. */
  CONSTRAINT,
  SCRIPT_BUDGET,
  /** More new tokens than allowed, although the ledger's library let them pass. */
  INFLATION,

  /** An output is spent twice in the past cone. This rule and those below are the node's. */
  CONFLICT,
  /** An input is already spent in the baseline state. */
  SPENT_INPUT,
  /** The parent has no output with that index. */
  MISSING_OUTPUT,
  HORIZON,
  BASELINE,
  INVALID_PARENT,
  /** The values that a stem records are not those of its past cone. */
  STEM;

  /** A name that never changes, for programs to match on. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
