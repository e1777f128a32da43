package io.proxima.explorer.query;

import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Tally;
import io.proxima.explorer.view.View;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;

/**
 * What an address owns at a branch.
 *
 * @param spendable what an ordinary payment can use: plain outputs, and timelocks that have passed
 * @param locked in outputs with further conditions
 * @param delegated in delegations that are not frozen
 * @param frozen in frozen delegations, compulsory ones too
 */
public record Balance(
    Address address,
    Amount spendable,
    Amount locked,
    Amount onChains,
    Amount delegated,
    Amount frozen,
    long outputCount) {

  public Amount total() {
    return spendable.plus(locked).plus(onChains).plus(delegated).plus(frozen);
  }

  static Balance of(View view, Address address) {
    Holdings holdings = view.holdings(Subject.ownedBy(address));
    long slot = view.branch().slot();
    Tally plain = Shelf.PLAIN.tally(holdings);
    Tally locked = Shelf.LOCKED.tally(holdings);
    Tally onChains = Shelf.ON_CHAIN.tally(holdings);
    Tally delegations = Shelf.DELEGATED.tally(holdings);
    Amount unlocked = holdings.tally(Shelf.UNLOCKS.start(), Shelf.UNLOCKS.after(slot)).amount();
    Amount frozen = holdings.tally(Shelf.THAWS.after(slot), Shelf.THAWS.end()).amount();
    return new Balance(
        address,
        plain.amount().plus(unlocked),
        locked.amount().minus(unlocked),
        onChains.amount(),
        delegations.amount().minus(frozen),
        frozen,
        plain.count() + locked.count() + onChains.count() + delegations.count());
  }
}
