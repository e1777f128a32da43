package io.proxima.node;

import io.proxima.ledger.validation.Rule;

/** The verdict on a submitted transaction. */
public sealed interface Submission {
  /**
   * It is valid.
   *
   * @param isNew whether it has just become pending; if not, it may have got further already
   */
  record Accepted(boolean isNew) implements Submission {}

  /** It breaks a rule. */
  record Invalid(Rule rule, String detail) implements Submission {}

  /** The node does not take it now, which says nothing about its validity. */
  record Refused(Reason reason, String detail) implements Submission {}

  /** Why a node turns a transaction away. Trying again later may help in each case. */
  enum Reason {
    OVERLOADED,
    RATE_LIMITED,
    UNKNOWN_INPUT,
    TOO_FAR_IN_FUTURE
  }
}
