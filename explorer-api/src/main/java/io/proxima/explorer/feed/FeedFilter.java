package io.proxima.explorer.feed;

import io.proxima.explorer.index.Movement;
import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.Set;

/**
 * Passes a transaction that matches any of its parts, or every transaction if it has none.
 *
 * @param addresses it consumes or produces an output that one of these owns, or may claim
 * @param chains it moves one of these, or an output that is locked or offered to one
 * @param memos it produces an output with one of these
 */
public record FeedFilter(Set<Address> addresses, Set<ChainId> chains, Set<Bytes> memos) {
  public static final FeedFilter ALL = new FeedFilter(Set.of(), Set.of(), Set.of());

  public FeedFilter {
    addresses = Set.copyOf(addresses);
    chains = Set.copyOf(chains);
    memos = Set.copyOf(memos);
  }

  boolean passesAll() {
    return addresses.isEmpty() && chains.isEmpty() && memos.isEmpty();
  }

  boolean passes(ValidTransaction transaction) {
    if (passesAll()) {
      return true;
    }
    Movement movement = Movement.of(transaction);
    return movement.consumed().stream().anyMatch(this::concerns)
        || movement.produced().stream().anyMatch(output -> concerns(output) || hasMemo(output));
  }

  private boolean concerns(IdentifiedOutput identified) {
    Output output = identified.output();
    return Ownership.owner(output).filter(addresses::contains).isPresent()
        || (output.tagAlong().isEmpty()
            && Ownership.claimants(output).stream().anyMatch(addresses::contains))
        || Ownership.target(output).filter(chains::contains).isPresent()
        || identified.chainId().filter(chains::contains).isPresent();
  }

  private boolean hasMemo(IdentifiedOutput output) {
    return Ownership.paymentMemo(output.output()).filter(memos::contains).isPresent();
  }
}
