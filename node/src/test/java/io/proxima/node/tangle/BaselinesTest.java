package io.proxima.node.tangle;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class BaselinesTest {
  @Test
  void aBaselineInConstantUseDoesNotKeepItsMembersForEver() {
    Dag dag = new Dag(Constants.defaults(), 90);
    dag.milestone(dag.chain(0), Timestamp.of(0, 50), List.of(dag.genesis.branchId()));
    ManualNode node = new ManualNode(dag.genesis).at(0, 60).deliver(dag.all);

    for (int slot = 1; slot <= 5; slot++) {
      Baseline baseline = node.at(slot, 0).core().tangle().baseline(node.history().first());
      assertThat(baseline.members).hasSize(slot < 4 ? 1 : 0);
    }
  }
}
