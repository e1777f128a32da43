package io.proxima.node.simulation;

import io.proxima.node.sequencer.Sequencer;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.sequencer.Strategy;
import io.proxima.node.sequencer.View;

/** How a simulated sequencer plays. */
public enum Behaviour {
  HONEST,

  /** Builds its branch on a milestone from the slot's first half, leaving out all that is later. */
  OMITTING,

  /** Lends its capital to rival baselines too, and offers a branch on each. */
  EQUIVOCATING,

  /** Keeps offering new branches on the first well-covered cone that it had. */
  ROLLING_BACK;

  Strategy strategy(View view, SequencerSettings settings) {
    return switch (this) {
      case HONEST -> new Sequencer(view, settings);
      case OMITTING -> new Sequencer(Omission.wrap(view, settings), settings);
      case EQUIVOCATING -> new Equivocation(view, settings);
      case ROLLING_BACK -> new Sequencer(Rollback.wrap(view, settings), settings);
    };
  }
}
