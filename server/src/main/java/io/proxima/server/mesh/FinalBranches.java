package io.proxima.server.mesh;

import io.proxima.explorer.Explorer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.Optional;

/**
 * The branches that are blocks. Mesh clients count confirmations, and a minority partition makes
 * branches without end, so only final ones may be shown to them.
 */
record FinalBranches(Explorer explorer) {
  Branch current() {
    return explorer.branches().resolve(At.FINAL);
  }

  /** By hash, index, both or neither. For an empty slot, the newest branch before it. */
  Branch find(Field identifier) {
    Optional<Long> slot = identifier.get("index").optional(Field::number);
    Optional<TransactionId> id = identifier.get("hash").optional(Field::transactionId);
    Branch current = current();
    if (id.isPresent()) {
      if (slot.isPresent() && slot.get() != id.get().slot()) {
        throw identifier.invalid(
            "the hash is of slot %d, not %d".formatted(id.get().slot(), slot.get()));
      }
      Branch branch = explorer.branches().resolve(At.branch(id.get()));
      requireFinal(branch.slot(), current);
      return branch;
    }
    if (slot.isEmpty()) {
      return current;
    }
    requireFinal(slot.get(), current);
    return explorer.branches().resolve(At.slot(slot.get()));
  }

  private static void requireFinal(long slot, Branch current) {
    if (slot > current.slot()) {
      throw new ApiException(
          ErrorCode.BRANCH_NOT_INDEXED,
          "slot %d is not final yet: the current block is %d".formatted(slot, current.slot()));
    }
  }
}
