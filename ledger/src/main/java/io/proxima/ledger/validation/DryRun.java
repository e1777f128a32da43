package io.proxima.ledger.validation;

import io.proxima.ledger.easyfl.Trace;
import java.util.Optional;

/**
 * How a transaction fared in validation.
 *
 * @param failure empty if it is valid
 * @param trace the calls that its scripts made, up to the failure
 */
public record DryRun(Optional<InvalidTransactionException> failure, Trace trace, long scriptSteps) {
  public boolean isValid() {
    return failure.isEmpty();
  }
}
