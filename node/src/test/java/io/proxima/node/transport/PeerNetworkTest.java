package io.proxima.node.transport;

import static io.proxima.node.transport.TestPeer.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeerNetworkTest extends OnLoopback {
  @Test
  void aStaticPeerIsDialledAgain() throws IOException {
    ServerSocket socket = listener();
    TestPeer node = peer("a", addressOf(socket));
    NodeIdentity identity = NodeIdentity.temporary();
    new RawPeer(socket.accept(), identity, true).send(new Frame.Goodbye("not\nnow"));
    assertThat(node.awaitError()).isEqualTo("the peer said: not?now");

    time.advance(Duration.ofSeconds(1));
    keep(new RawPeer(socket.accept(), identity, true)).send(RawPeer.hello(0));
    node.awaitLink();
    assertThat(node.network.peers().get(0).lastError()).isNull();
  }

  @Test
  void stoppingSaysGoodbyeAndKeepsTheIdentity() throws IOException {
    TestPeer node = peer("a");
    TestPeer other = peer("b", node.unpinned());
    other.awaitLink();
    node.close();

    assertThat(node.links).isEmpty();
    assertThat(other.awaitError()).isEqualTo("the peer said: the node is stopping");
    assertThat(peer("a").network.id()).isEqualTo(node.network.id());
  }

  @Test
  void peersOfAPeerAreFound() throws IOException {
    TestPeer hub = peer("hub");
    TestPeer first = peer("a", hub.unpinned());
    hub.awaitLink();
    TestPeer second = peer("b", hub.unpinned());

    await(() -> second.links.size() == 2 && first.links.size() == 2);
    assertThat(second.network.peers())
        .extracting(PeerInfo::address)
        .containsExactly(hub.network.address(), first.network.address());
  }

  @Test
  void withoutPeerExchangeNoAddressIsGivenAway() throws IOException {
    TestPeer other = peer("other");
    ServerSocket socket = listener();
    List<PeerAddress> peers = List.of(other.unpinned());
    TestPeer quiet =
        peer(new TransportSettings(directory.resolve("a"), "127.0.0.1", 0, peers, false, 8, 8));
    quiet.awaitLink();
    quiet.network.add(addressOf(socket));
    RawPeer raw = keep(new RawPeer(socket.accept(), NodeIdentity.temporary(), true));

    assertThat(raw.next(Frame.Hello.class).port()).isZero();
    assertThat(raw.send(RawPeer.hello(0)).next(Frame.class)).isInstanceOf(Frame.Ping.class);
  }

  @Test
  void aDroppedPeerStaysAwayUntilItIsAdded() throws IOException {
    TestPeer other = peer("other");
    TestPeer node = peer("a", other.unpinned());
    node.awaitLink();

    assertThat(node.network.drop(NodeIdentity.temporary().id().toString())).isFalse();
    assertThat(node.network.drop(other.network.id().toString())).isTrue();
    assertThat(node.network.peers()).isEmpty();
    await(other.links::isEmpty);
    other.network.add(node.unpinned());
    assertThat(other.awaitError()).isEqualTo("the peer said: dropped by the operator");

    node.network.add(other.unpinned());
    node.awaitLink();
    assertThat(node.network.drop(other.unpinned().toString())).isTrue();
    assertThat(node.links).isEmpty();
  }
}
