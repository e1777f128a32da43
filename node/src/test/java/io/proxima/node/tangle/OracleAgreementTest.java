package io.proxima.node.tangle;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class OracleAgreementTest {
  @Property(tries = 30, seed = "11", shrinking = ShrinkingMode.OFF)
  void anyArrivalOrderGivesTheOraclesVerdictsCoverageAndRoots(@ForAll long seed) {
    Dag dag = new RandomDag(seed).dag;
    ManualNode node = new ManualNode(dag.genesis).at(RandomDag.SLOTS, 0);
    Random random = new Random(seed);

    for (Transaction transaction : shuffled(dag.all, random)) {
      node.receive(transaction);
      node.work(random.nextInt(3));
    }
    // Committing an old branch evicts its milestones, some before they were asked about.
    node.finish().deliver(dag.all);

    assertAgreement(dag, node);
    node.attached.keySet().forEach(id -> Statistics.collect("valid"));
    node.rejected.values().forEach(rule -> Statistics.collect(rule.name()));
    Statistics.coverage(
        seen -> {
          seen.check("valid").percentage(share -> share > 30);
          for (Rule rule :
              List.of(Rule.CONFLICT, Rule.SPENT_INPUT, Rule.HORIZON, Rule.BASELINE, Rule.STEM)) {
            seen.check(rule.name()).count(count -> count > 0);
          }
        });
  }

  @Property(tries = 15, seed = "12", shrinking = ShrinkingMode.OFF)
  void evictionRestartsAndDuplicatesChangeNoVerdict(@ForAll long seed) {
    Dag dag = new RandomDag(seed).dag;
    ManualNode node = new ManualNode(dag.genesis).at(RandomDag.SLOTS, 0);
    Random random = new Random(seed);

    for (int pass = 0; pass < 3; pass++) {
      for (Transaction transaction : pass == 1 ? dag.all : shuffled(dag.all, random)) {
        node.receive(transaction);
        node.work(random.nextInt(6));
        int fault = random.nextInt(40);
        if (fault == 0) {
          node.restart();
        } else if (fault < 3) {
          node.core().tangle().evictIf(vertex -> random.nextInt(4) == 0);
        }
      }
    }
    node.finish().deliver(dag.all).deliver(dag.all);

    assertAgreement(dag, node);
  }

  private static void assertAgreement(Dag dag, ManualNode node) {
    for (Transaction transaction : dag.all) {
      TransactionId id = transaction.id();
      if (!id.isSequencer()) {
        continue;
      }
      boolean valid = dag.oracle.isValid(id);
      assertThat(node.attached.containsKey(id)).as("%s attached", id).isEqualTo(valid);
      assertThat(node.rejected.containsKey(id)).as("%s rejected", id).isEqualTo(!valid);
      if (valid) {
        assertThat(node.attached.get(id).coverageDelta()).isEqualTo(dag.oracle.coverageDelta(id));
        assertThat(node.attached.get(id).coverage()).isEqualTo(dag.oracle.coverage(id));
      }
      if (valid && id.isBranch()) {
        assertThat(node.core().tangle().commit(id)).isTrue();
        assertThat(node.finish().history().stateRoot(id).map(StateRoot::hash))
            .contains(dag.oracle.stateRoot(id));
      }
    }
  }

  private static List<Transaction> shuffled(List<Transaction> transactions, Random random) {
    List<Transaction> shuffled = new ArrayList<>(transactions);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }
}
