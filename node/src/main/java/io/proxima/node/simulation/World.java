package io.proxima.node.simulation;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.environment.Checks;
import java.nio.charset.StandardCharsets;
import java.util.random.RandomGenerator;

/** What the parts of one simulation share. */
record World(
    Scenario scenario,
    Genesis genesis,
    Ledger ledger,
    Checks checks,
    Timeline timeline,
    RandomGenerator random) {

  long slotMillis() {
    return ledger.constants().slotMillis();
  }

  /** The time by a perfect clock. */
  Timestamp now() {
    return new Timestamp(timeline.now() / ledger.constants().tickMillis());
  }

  /** Repeats an action at random moments, so many times a slot on average. */
  void atRate(double perSlot, Runnable action) {
    if (perSlot > 0) {
      timeline.after(
          (long) (random.nextExponential() * slotMillis() / perSlot),
          () -> {
            action.run();
            atRate(perSlot, action);
          });
    }
  }

  static PrivateKey key(long seed, String role, int number) {
    byte[] name = (seed + "/" + role + "/" + number).getBytes(StandardCharsets.US_ASCII);
    return PrivateKey.fromSeed(Sha256.of(name).toArray());
  }
}
