package io.proxima.node.environment;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Constants;
import io.proxima.node.store.KeyValueStore;
import java.util.random.RandomGenerator;

/**
 * Everything outside the core, its links aside.
 *
 * @param bulk parallel workers for users' transactions and peers' requests
 * @param urgent a worker for sequencer transactions, which must not queue behind those
 * @param storage one worker, which writes branches in the order given
 */
public record Environment(
    LedgerClock clock,
    RandomGenerator random,
    Checks checks,
    KeyValueStore store,
    Background bulk,
    Background urgent,
    Background storage) {

  public Ledger ledger() {
    return clock.ledger();
  }

  public Constants constants() {
    return clock.ledger().constants();
  }
}
