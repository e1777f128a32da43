package io.proxima.node.gossip;

import static io.proxima.node.fixture.Dag.tagAlong;
import static io.proxima.node.fixture.Dag.tip;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.Submission.Reason;
import io.proxima.node.Submission.Refused;
import io.proxima.node.fixture.Dag;
import io.proxima.node.fixture.ManualNode;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GossipTest {
  private final Dag dag = new Dag(Constants.defaults(), 90);
  private final ManualNode node = new ManualNode(dag.genesis).at(0, 60);
  private final Transaction payment = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 30));

  @Test
  void aTransactionWhoseInputsAreUnknownFundsNoOthers() {
    Transaction child = dag.pay(tip(payment), 0, Timestamp.ZERO);
    Transaction grandchild = dag.pay(tip(child), 0, Timestamp.ZERO);
    Transaction last = dag.pay(tip(grandchild), 0, Timestamp.ZERO);
    Peer peer = new Peer();

    peer.say(new Message.Transactions(List.of(child, grandchild)));

    assertThat(node.core().pending().size()).isZero();
    assertThat(node.core().tangle().vertices().unsolidCount()).isEqualTo(2);
    assertThat(((Refused) node.submit(last)).reason()).isEqualTo(Reason.UNKNOWN_INPUT);

    peer.say(new Message.Transactions(List.of(payment)));

    assertThat(node.core().pending().size()).isEqualTo(3);
  }

  @Test
  void aPeerIsNotBannedForTheConeOfAMilestoneThatItWasAskedFor() {
    Transaction rival = dag.pay(dag.wallet(0), 0, Timestamp.of(0, 31));
    Transaction milestone =
        dag.milestone(
            dag.chain(0),
            Timestamp.of(0, 50),
            List.of(dag.genesis.branchId()),
            tagAlong(payment),
            tagAlong(rival));
    Transaction child = dag.pay(tip(milestone), 0, Timestamp.ZERO);
    Peer peer = new Peer();

    peer.say(new Message.Transactions(List.of(payment, rival, child)));
    assertThat(peer.heard).contains(new Message.Pull(List.of(milestone.id())));
    node.core().tangle().evictIf(vertex -> vertex.id().equals(child.id()));
    peer.say(new Message.Transactions(List.of(milestone)));

    assertThat(node.rejected).containsEntry(milestone.id(), Rule.CONFLICT);
    assertThat(peer.bans).isEmpty();
  }

  @Test
  void aPeerThatAnnouncesAgainAndAgainDoesNotUseUpEveryAttempt() {
    new Peer().say(new Message.Announce(Collections.nCopies(10, payment.id())));
    Peer honest = new Peer();
    honest.say(new Message.Announce(List.of(payment.id())));

    node.at(0, 70).at(0, 80);

    assertThat(honest.heard).contains(new Message.Pull(List.of(payment.id())));
  }

  @Test
  void aPeerMayCallTheGenesisHeavierThanItIs() {
    new Peer()
        .say(
            new Message.Status(
                dag.genesis.branchId(), Amount.of(Long.MAX_VALUE), Optional.empty()));

    assertThat(node.at(0, 70).latest()).isEqualTo(dag.genesis.branchId());
  }

  private final class Peer implements Link {
    final List<Message> heard = new ArrayList<>();
    final List<String> bans = new ArrayList<>();

    Peer() {
      node.core().connected(this);
    }

    void say(Message message) {
      node.core().received(this, message, () -> {});
      node.finish();
    }

    @Override
    public String name() {
      return "peer";
    }

    @Override
    public void send(Message message) {
      heard.add(message);
    }

    @Override
    public boolean isWritable() {
      return true;
    }

    @Override
    public void ban(String reason) {
      bans.add(reason);
    }
  }
}
