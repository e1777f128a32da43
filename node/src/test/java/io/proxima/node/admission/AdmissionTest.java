package io.proxima.node.admission;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Submission;
import io.proxima.node.Submission.Accepted;
import io.proxima.node.Submission.Invalid;
import io.proxima.node.Submission.Reason;
import io.proxima.node.Submission.Refused;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import io.proxima.node.tangle.Origin;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdmissionTest {
  private final Dag dag = new Dag(Constants.defaults(), 90);
  private final ManualNode node = new ManualNode(dag.genesis).at(0, 40);
  private final Transaction payment = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 30));

  @Test
  void aForgedPaymentIsRefusedByRuleAndLeavesNothing() {
    byte[] bytes = payment.toArray();
    bytes[bytes.length - 40] ^= 1;
    Transaction forged = Transaction.parse(bytes);

    assertThat(((Invalid) node.submit(forged)).rule()).isEqualTo(Rule.SIGNATURE);
    assertThat(node.core().status().tangleTransactions()).isZero();
    assertThat(node.history().transaction(forged.id())).isEmpty();
  }

  @Test
  void aChildMayFollowItsParentInOneCallButNotPrecedeIt() {
    Transaction child = dag.pay(Dag.tip(payment), 0, Timestamp.ZERO);

    assertThat(((Refused) node.submit(child)).reason()).isEqualTo(Reason.UNKNOWN_INPUT);
    assertThat(node.submit(List.of(payment, child, child))).hasOnlyElementsOfType(Accepted.class);
    assertThat(node.core().pending().from(payment.sender()).transactions()).hasSize(2);
  }

  @Test
  void anAcceptedPaymentIsStillPendingAfterARestart() {
    node.submit(payment);

    node.restart();

    assertThat(node.core().pending().page(null, 10))
        .extracting(ValidTransaction::id)
        .containsExactly(payment.id());
  }

  @Test
  void onceIncludedItIsAcceptedAgainAndARivalIsNot() {
    Transaction rival = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 31));
    TransactionId genesis = dag.genesis.branchId();
    Transaction milestone =
        dag.milestone(dag.chain(0), Timestamp.of(0, 50), List.of(genesis), Dag.tagAlong(payment));
    assertThat(node.submit(payment)).isEqualTo(new Accepted(true));
    node.at(2, 0).deliver(List.of(milestone, dag.branch(Dag.tip(milestone), genesis, 1))).at(9, 0);

    assertThat(node.submit(payment)).isEqualTo(new Accepted(false));
    assertThat(((Invalid) node.submit(rival)).rule()).isEqualTo(Rule.SPENT_INPUT);
    assertThat(node.core().pending().size()).isZero();
  }

  @Test
  void aPaymentOfAnOrphanedBranchIsPendingAgain() {
    TransactionId genesis = dag.genesis.branchId();
    Transaction small = dag.pay(dag.wallet(1), 0, Timestamp.of(0, 30));
    Transaction losing =
        dag.milestone(dag.chain(0), Timestamp.of(0, 50), List.of(genesis), Dag.tagAlong(small));
    dag.branch(Dag.tip(losing), genesis, 1);
    node.submit(small);
    node.at(1, 0).deliver(dag.all).at(1, 30);
    assertThat(node.core().pending().size()).isZero();

    Transaction second = dag.pay(dag.wallet(2), 0, Timestamp.of(0, 30));
    Transaction winning =
        dag.milestone(
            dag.chain(0),
            Timestamp.of(0, 51),
            List.of(genesis),
            Dag.tagAlong(payment),
            Dag.tagAlong(second));
    dag.branch(Dag.tip(winning), genesis, 1);
    node.deliver(dag.all);

    assertThat(node.core().pending().page(null, 10))
        .extracting(ValidTransaction::id)
        .containsExactly(small.id());
  }

  @Test
  void aTimestampFarAheadIsRefusedForNow() {
    Transaction early = dag.pay(dag.wallet(1), 0, Timestamp.of(50, 0));

    assertThat(((Refused) node.submit(early)).reason()).isEqualTo(Reason.TOO_FAR_IN_FUTURE);
    assertThat(node.at(45, 0).submit(early)).isInstanceOf(Accepted.class);
  }

  @Test
  void aBusySenderIsDelayedAndThenRefusedUntilItsTurnsComeRound() {
    List<Transaction> flood =
        IntStream.range(0, 60)
            .mapToObj(i -> dag.pay(dag.wallet(1), 0, new Timestamp(30 + i)))
            .toList();
    node.at(1, 0);

    List<Submission> verdicts = node.submit(flood);

    assertThat(verdicts.subList(0, 52)).hasOnlyElementsOfType(Accepted.class);
    assertThat(((Refused) verdicts.get(52)).reason()).isEqualTo(Reason.RATE_LIMITED);
    assertThat(node.core().status().waitingTransactions()).isEqualTo(20);
    assertThat(node.submit(payment)).isInstanceOf(Accepted.class);
    assertThat(node.at(5, 0).submit(flood.get(59))).isInstanceOf(Accepted.class);
  }

  @Test
  void anOutputHasABoundedNumberOfPendingSpenders() {
    node.at(2, 0);
    for (int i = 0; i < 127; i++) {
      node.core()
          .tangle()
          .add(dag.pay(dag.wallet(0), 0, new Timestamp(40 + i)), null, Origin.CLIENT, 0);
    }
    Transaction oneMore = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 31));

    assertThat(node.finish().submit(payment)).isInstanceOf(Accepted.class);
    assertThat(((Refused) node.submit(oneMore)).reason()).isEqualTo(Reason.RATE_LIMITED);
  }

  @Test
  void replayingASequencersOldMilestonesDoesNotUseUpItsTurns() {
    Transaction milestone =
        dag.milestone(dag.chain(0), Timestamp.of(0, 1), List.of(dag.genesis.branchId()));
    node.at(3, 40);
    for (int tick = 2; tick < 100; tick++) {
      assertThat(node.submit(milestone)).isInstanceOf(Accepted.class);
      milestone = dag.milestone(Dag.tip(milestone), Timestamp.of(0, tick), List.of());
    }
  }
}
