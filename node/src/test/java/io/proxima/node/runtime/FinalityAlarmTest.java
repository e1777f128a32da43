package io.proxima.node.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.node.branch.Head;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FinalityAlarmTest {
  @Test
  void aMinorityIsWarnedEverMoreRarely() {
    Dag dag = new Dag(Constants.defaults(), 40);
    dag.nextBranch(dag.genesis.branchId(), 0);
    Head minority = new ManualNode(dag.genesis).at(2, 0).deliver(dag.all).history().head();
    List<String> warnings = new ArrayList<>();
    FinalityAlarm alarm = new FinalityAlarm(warnings::add);

    IntStream.range(0, 100).forEach(branch -> alarm.onHead(minority));

    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("since slot 0"));
  }
}
