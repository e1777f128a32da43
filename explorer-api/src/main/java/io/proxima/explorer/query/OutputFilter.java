package io.proxima.explorer.query;

import io.proxima.explorer.index.LockType;
import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes the outputs that match every part that is given.
 *
 * @param address owns them; with a lock type that has no owner, is named by their lock
 * @param chainId they are locked to it, or offered to it as a fee or a delegation
 */
public record OutputFilter(
    @Nullable Address address,
    @Nullable ChainId chainId,
    @Nullable LockType lockType,
    @Nullable Bytes memo) {

  boolean passes(IdentifiedOutput identified) {
    Output output = identified.output();
    return (lockType == null || LockType.of(output) == lockType)
        && (memo == null || output.memo().equals(Optional.of(memo)))
        && (chainId == null || Ownership.target(output).equals(Optional.of(chainId)))
        && (address == null
            || Ownership.owner(output).equals(Optional.of(address))
            || (lockType != null && Ownership.claimants(output).contains(address)));
  }

  /** Names the list in its cursors, which outlive releases; so this is not {@code toString}. */
  String name() {
    return "outputs %s %s %s %s".formatted(address, chainId, lockType, memo);
  }
}
