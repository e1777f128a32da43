package io.proxima.node.simulation;

import io.proxima.ledger.value.Timestamp;

/** An invariant broke, or a node failed. The message names the seed that replays it. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SimulationException(long seed, Timestamp when, RuntimeException cause) {
    super("seed %d fails in slot %d: %s".formatted(seed, when.slot(), cause.getMessage()), cause);
  }
}
