package io.proxima.explorer.index;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.OutputId;
import java.util.Optional;

/** In which sets an unspent output is. */
final class OutputRules {
  private final Entry entry;
  private final OutputId id;
  private final Output output;
  private final boolean added;

  private OutputRules(Entry entry, IdentifiedOutput identified, boolean added) {
    this.entry = entry;
    this.id = identified.id();
    this.output = identified.output();
    this.added = added;
  }

  /** Adds an output to its sets, or takes it out of them. */
  static void post(Entry entry, IdentifiedOutput output, boolean added) {
    new OutputRules(entry, output, added).post();
  }

  private void post() {
    Optional<Address> address = output.address();
    if (address.isPresent()) {
      postAddressLocked(Subject.ownedBy(address.get()));
    } else if (output.stem().isEmpty()) {
      postOtherwiseLocked(LockType.of(output));
    }
    output.memo().ifPresent(memo -> shelve(Subject.withMemo(memo), Shelf.OUTPUTS));
  }

  private void postAddressLocked(Subject owner) {
    if (output.hasAtMostMemo()) {
      shelve(owner, Shelf.PLAIN);
    } else if (output.chain().isPresent()) {
      shelve(owner, Shelf.ON_CHAIN);
    } else {
      shelve(owner, Shelf.LOCKED);
      Ownership.spendableFrom(output).ifPresent(slot -> schedule(owner, Shelf.UNLOCKS, slot));
    }
  }

  private void postOtherwiseLocked(LockType type) {
    shelve(Subject.withLock(type), Shelf.OUTPUTS);
    for (Address claimant : Ownership.claimants(output)) {
      shelve(Subject.claimableBy(claimant, type), Shelf.OUTPUTS);
    }
    Shelf atTarget =
        switch (type) {
          case DELEGATION -> Shelf.DELEGATED;
          case TAG_ALONG -> Shelf.TAG_ALONG;
          default -> Shelf.LOCKED;
        };
    Ownership.target(output).ifPresent(chain -> shelve(Subject.targeting(chain), atTarget));
    output.delegation().ifPresent(this::postDelegated);
  }

  private void postDelegated(DelegationLock lock) {
    Subject owner = Subject.ownedBy(lock.owner());
    shelve(owner, Shelf.DELEGATED);
    if (lock.state() == DelegationLock.State.FROZEN) {
      schedule(owner, Shelf.THAWS, lock.frozenUntil());
    }
  }

  private void shelve(Subject subject, Shelf shelf) {
    entry.post(subject, shelf.key(id.toArray()), output.amount(), added);
  }

  private void schedule(Subject subject, Shelf shelf, long slot) {
    entry.post(subject, shelf.key(slot, id), output.amount(), added);
  }
}
