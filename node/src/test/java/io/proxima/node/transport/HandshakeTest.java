package io.proxima.node.transport;

import static io.proxima.node.transport.TestPeer.await;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Hash;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HandshakeTest extends OnLoopback {
  @Test
  void pinnedPeersMeetAndKnowEachOther() throws IOException {
    TestPeer listener = peer("a");
    TestPeer dialler = peer("b", listener.network.address());
    listener.awaitLink();
    dialler.awaitLink();

    PeerInfo outbound = dialler.network.peers().get(0);
    PeerInfo inbound = listener.network.peers().get(0);
    assertThat(outbound.address()).isEqualTo(listener.network.address());
    assertThat(inbound.address()).isEqualTo(dialler.network.address());
    assertThat(List.of(outbound.isStatic(), inbound.session().inbound())).containsOnly(true);
    assertThat(List.of(inbound.isStatic(), outbound.session().inbound())).containsOnly(false);
    assertThat(linkTo(listener).protocol()).isEqualTo("TLSv1.3");
  }

  @Test
  void anotherNodeAtAPinnedAddressIsRefused() throws IOException {
    TestPeer impostor = peer("a");
    NodeId meant = NodeIdentity.temporary().id();
    TestPeer dialler = peer("b", impostor.unpinned().withId(meant));

    assertThat(dialler.awaitError())
        .isEqualTo("the node there has the ID " + impostor.network.id() + ", not " + meant);
    assertThat(impostor.links).isEmpty();
  }

  @Test
  void anotherLedgerIsRefusedWithBothIds() throws IOException {
    Ledger other = Samples.startingAt(Instant.ofEpochSecond(1));
    TestPeer listener =
        keep(new TestPeer(other, settings("a"), SnapshotSource.NONE, time.clocks()));

    assertThat(peer("b", listener.unpinned()).awaitError())
        .contains("the genesis files differ", other.id().toHex(), Samples.LEDGER.id().toHex());
  }

  @Test
  void versionsMustOverlap() throws IOException {
    TestPeer listener = peer("a");
    Hash ledger = Samples.LEDGER.id();
    RawPeer tooNew = call(listener, NodeIdentity.temporary());
    tooNew.send(new Frame.Hello(2, 3, ledger, 0, 1, Optional.empty()));
    assertThat(tooNew.goodbye()).contains("the dialler speaks 2 to 3 and the listener 1");

    call(listener, NodeIdentity.temporary())
        .send(new Frame.Hello(1, 3, ledger, 0, 1, Optional.empty()));
    assertThat(listener.awaitLink().isWritable()).isTrue();
  }

  @Test
  void aNodeDoesNotLinkToItself() throws IOException {
    TestPeer node = peer("a");
    node.network.add(node.unpinned());

    assertThat(node.awaitError()).contains("both ends have the same node key");
    assertThat(node.links).isEmpty();
    assertThatThrownBy(() -> node.network.add(node.network.address()))
        .hasMessageContaining("is this node itself");
  }

  @Test
  void nodesThatDialEachOtherKeepOneConnection() throws IOException {
    TestPeer a = peer("a");
    TestPeer b = peer("b");
    a.network.add(b.unpinned());
    b.network.add(a.unpinned());

    await(
        () -> {
          PeerInfo.Session ofA = a.network.peers().get(0).session();
          PeerInfo.Session ofB = b.network.peers().get(0).session();
          return ofA != null && ofB != null && ofA.inbound() != ofB.inbound();
        });
    assertThat(List.of(a.network.connectedCount(), b.network.connectedCount()))
        .allMatch(n -> n <= 1);
  }

  @Test
  void theLaterCallWinsInEitherOrder() throws IOException {
    TestPeer listener = peer("a");
    NodeIdentity identity = NodeIdentity.temporary();
    RawPeer first = call(listener, identity).send(RawPeer.hello(20));
    first.next(Frame.Ping.class);

    assertThat(call(listener, identity).send(RawPeer.hello(10)).goodbye()).contains("already");
    call(listener, identity).send(RawPeer.hello(30)).next(Frame.Ping.class);
    assertThat(first.goodbye()).isEqualTo("replaced by a newer connection");
    assertThat(listener.links).hasSize(1);
  }

  @Test
  void callsOfTheSameMomentGoToTheLowerId() throws IOException {
    ServerSocket socket = listener();
    TestPeer node = peer("a", addressOf(socket));
    NodeIdentity identity = NodeIdentity.temporary();
    RawPeer dialled = keep(new RawPeer(socket.accept(), identity, true));
    long stamp = dialled.next(Frame.Hello.class).dialledAt();
    dialled.send(RawPeer.hello(0)).next(Frame.Ping.class);

    RawPeer calling = call(node, identity).send(RawPeer.hello(stamp));
    boolean nodeIsLower = node.network.id().compareTo(identity.id()) < 0;
    assertThat((nodeIsLower ? calling : dialled).goodbye())
        .contains(nodeIsLower ? "already" : "replaced");
  }

  @Test
  void aCallerThatSaysNothingIsCutOff() throws IOException {
    RawPeer silent = call(peer("a"), NodeIdentity.temporary());
    time.advance(Handshake.TIME_LIMIT);

    assertThat(catchThrowable(() -> silent.next(Frame.Hello.class)))
        .isInstanceOf(IOException.class)
        .isNotInstanceOf(SocketTimeoutException.class);
  }

  @Test
  void unfinishedHandshakesAreLimited() throws IOException {
    TestPeer listener = peer("a");
    for (int i = 0; i < Switchboard.MAX_HANDSHAKES; i++) {
      socketTo(listener);
    }
    assertThat(socketTo(listener).getInputStream().read()).isEqualTo(-1);

    time.advance(Handshake.TIME_LIMIT);
    await(() -> catchThrowable(() -> linkTo(listener)) == null);
  }

  @Test
  void aStrangerMayNotStartWithALargeFrame() throws IOException {
    RawPeer stranger = call(peer("a"), NodeIdentity.temporary());
    stranger.send(new ByteWriter().u32(513).toArray());

    assertThat(stranger.goodbye()).isEqualTo("a frame has 1 to 512 bytes, not 513");
  }

  @Test
  void aFullNodeStillTakesItsStaticPeers() throws IOException {
    NodeIdentity friend = NodeIdentity.temporary();
    List<PeerAddress> peers = List.of(addressOf(listener()).withId(friend.id()));
    TestPeer full =
        peer(new TransportSettings(directory.resolve("a"), "127.0.0.1", 0, peers, true, 1, 0));
    linkTo(full);

    assertThat(call(full, NodeIdentity.temporary()).send(RawPeer.hello(1)).goodbye())
        .contains("no room");
    call(full, friend).send(RawPeer.hello(1)).next(Frame.Ping.class);
    assertThat(full.links).hasSize(2);
  }

  @Test
  void aPortThatServesSomethingElseIsNamedAsSuch() throws IOException {
    ServerSocket web = listener();
    TestPeer dialler = peer("a", addressOf(web));
    keep(web.accept())
        .getOutputStream()
        .write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(US_ASCII));

    assertThat(dialler.awaitError()).contains("does not speak TLS");
  }

  @Test
  void aBusyPortIsReported() throws IOException {
    int port = listener().getLocalPort();

    assertThatThrownBy(
            () -> peer(TransportSettings.onLoopback(directory.resolve("a"), port, List.of())))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("cannot listen for peers on 127.0.0.1:" + port);
  }
}
