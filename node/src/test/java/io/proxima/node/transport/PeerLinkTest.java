package io.proxima.node.transport;

import static io.proxima.node.transport.TestPeer.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeerLinkTest extends OnLoopback {
  private static final int LARGEST = Samples.LEDGER.constants().maxTransactionBytes();

  @Test
  void theLargestMessageArrivesAndIsCounted() throws IOException {
    TestPeer receiver = peer("a");
    TestPeer sender = peer("b", receiver.unpinned());
    List<Transaction> full =
        new ArrayList<>(Collections.nCopies(Message.MAX_BYTES / 512, Samples.transaction(512)));
    full.add(Samples.transaction(LARGEST));
    sender.awaitLink().send(new Message.HistoryPage(full));

    await(() -> !receiver.messages.isEmpty());
    assertThat(receiver.messages).containsExactly(new Message.HistoryPage(full));
    assertThat(receiver.network.bytesReceived())
        .isGreaterThan(Message.MAX_BYTES + LARGEST)
        .isLessThanOrEqualTo(sender.network.bytesSent());
    assertThat(receiver.network.peers().get(0).session().bytesReceived())
        .isGreaterThan(Message.MAX_BYTES);
  }

  @Test
  void aSlowNodeHoldsItsPeerBackAndLosesNothing() throws IOException {
    TestPeer slow = peer("a");
    slow.setDigesting(false);
    Link link = peer("b", slow.unpinned()).awaitLink();
    int perMessage = Message.MAX_ITEMS * TransactionId.LENGTH;
    long fitting = PeerLink.MAX_UNDIGESTED / perMessage;
    List<Message> sent = new ArrayList<>();
    await(
        () -> {
          while (link.isWritable() && sent.size() < 1000) {
            sent.add(announcement(sent.size()));
            link.send(sent.get(sent.size() - 1));
          }
          return slow.messages.size() >= fitting && sent.size() > 2 * fitting;
        });
    slow.network.peers();
    assertThat(slow.messages).hasSizeLessThan((int) fitting + 4);

    slow.setDigesting(true);
    await(() -> slow.messages.size() == sent.size());
    assertThat(List.copyOf(slow.messages).equals(sent)).as("all messages, in order").isTrue();
  }

  @Test
  void aPeerThatDoesNotReadIsDroppedThoughItTalks() throws IOException {
    TestPeer node = peer("a");
    RawPeer deaf = linkTo(node);
    Link link = node.awaitLink();
    Message large = announcement(1);
    for (int i = 0; i < 500; i++) {
      link.send(large);
    }
    node.network.peers();
    assertThat(node.network.bytesSent())
        .isLessThan(300L * Message.MAX_ITEMS * TransactionId.LENGTH);

    time.advance(PeerLink.PATIENCE.minusSeconds(1));
    deaf.send(new Frame.Carried(new Message.Pull(List.of())));
    await(() -> !node.messages.isEmpty());
    time.advance(Duration.ofSeconds(1));
    await(node.links::isEmpty);
  }

  @Test
  void aSilentPeerIsDropped() throws IOException {
    TestPeer node = peer("a");
    RawPeer silent = linkTo(node);
    time.advance(PeerLink.PATIENCE);

    assertThat(silent.goodbye()).isEqualTo("no heartbeat for 30 s");
    await(node.links::isEmpty);
  }

  @Test
  void heartbeatsMeasureTheRoundTripAndTheClock() throws IOException {
    TestPeer node = peer("a");
    RawPeer ahead = call(node, NodeIdentity.temporary()).send(RawPeer.hello(1));
    long token = ahead.next(Frame.Ping.class).token();
    time.advance(Duration.ofMillis(40));
    long theirTime = time.clocks(Duration.ofSeconds(60)).wall().millis();
    time.advance(Duration.ofMillis(40));
    ahead.send(new Frame.Pong(token, theirTime));

    await(() -> node.network.clockOffset().isPresent());
    assertThat(node.network.clockOffset()).contains(Duration.ofSeconds(60));
    assertThat(node.network.peers().get(0).session().roundTrip()).hasMillis(80);
    assertThat(ahead.send(new Frame.Ping(7)).next(Frame.Pong.class))
        .isEqualTo(new Frame.Pong(7, time.clocks().wall().millis()));
  }

  @Test
  void aMalformedFrameBringsABanThatEnds() throws IOException {
    TestPeer node = peer("a");
    NodeIdentity culprit = NodeIdentity.temporary();
    RawPeer first = call(node, culprit).send(RawPeer.hello(1)).send(new byte[] {0, 0, 0, 1, 99});
    assertThat(first.goodbye()).isEqualTo("banned: the frame type 99 is unknown");
    assertThat(call(node, culprit).send(RawPeer.hello(2)).goodbye()).startsWith("banned");
    assertThat(node.network.banCount()).isEqualTo(1);

    time.advance(Bans.LENGTH);
    call(node, culprit).send(RawPeer.hello(3)).next(Frame.Ping.class);
    assertThat(node.links).hasSize(1);
  }

  @Test
  void anOversizedFrameIsRefusedByItsLength() throws IOException {
    RawPeer peer = linkTo(peer("a")).send(new byte[] {-1, -1, -1, -1});

    assertThat(peer.goodbye()).isEqualTo("banned: a frame has 1 to 1130499 bytes, not 4294967295");
  }

  @Test
  void theTangleCanBanAPeer() throws IOException {
    TestPeer node = peer("a");
    TestPeer culprit = peer("b", node.unpinned());
    culprit.awaitLink();
    node.awaitLink().ban("an invalid signature");

    assertThat(culprit.awaitError()).isEqualTo("the peer said: banned: an invalid signature");
    await(node.links::isEmpty);
  }

  private static Message announcement(int slot) {
    return new Message.Announce(Collections.nCopies(Message.MAX_ITEMS, Samples.id(slot)));
  }
}
