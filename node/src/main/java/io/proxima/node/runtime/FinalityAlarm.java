package io.proxima.node.runtime;

import io.proxima.node.NodeListener;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Theta;
import java.util.function.Consumer;

/** Warns, ever more rarely, while new branches make nothing final. */
final class FinalityAlarm implements NodeListener {
  private static final int FIRST_WARNING = 32;

  private final Consumer<String> warnings;
  private long finalSlot = -1;
  private long branchesSince;

  FinalityAlarm(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  @Override
  public void onHead(Head head) {
    long slot = head.finalAt(Theta.DEFAULT).slot();
    branchesSince = slot == finalSlot ? branchesSince + 1 : 0;
    finalSlot = slot;
    if (branchesSince >= FIRST_WARNING && Long.bitCount(branchesSince) == 1) {
      Branch latest = head.latest();
      warnings.accept(
          "Nothing has become final since slot %d: the latest branch covers %s%% of the supply, and finality takes more than two thirds"
              .formatted(slot, latest.coverageDelta().times(100, latest.supply().units())));
    }
  }
}
