package io.proxima.cli.devnet;

import io.proxima.ledger.genesis.Constants;

/**
 * What a devnet is founded with, and keeps for life.
 *
 * @param nodes how many nodes have a faucet, and share the sequencers
 * @param freezeIdleAfter in slots; 0 if the sequencers leave idle outputs alone
 */
public record DevnetPlan(int nodes, int sequencers, int tickMillis, int freezeIdleAfter) {
  public static final DevnetPlan DEFAULT = new DevnetPlan(1, 4, 8, 0);

  public DevnetPlan {
    requireWithin("--nodes", nodes, 1, 16);
    requireWithin("--sequencers", sequencers, 1, 100);
    requireWithin("--tick-ms", tickMillis, 1, 1000);
    requireWithin("--freeze-idle-after", freezeIdleAfter, 0, Integer.MAX_VALUE);
  }

  static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  Constants constants() {
    Constants constants = Constants.devnet(tickMillis);
    return freezesIdle() ? constants.toBuilder().idleSlots(freezeIdleAfter).build() : constants;
  }

  boolean freezesIdle() {
    return freezeIdleAfter > 0;
  }
}
