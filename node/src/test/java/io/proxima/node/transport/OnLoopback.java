package io.proxima.node.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts peers for a test, and stops them after it. */
abstract class OnLoopback {
  final ManualTime time = new ManualTime();
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  @TempDir Path directory;

  @AfterEach
  void stopAll() throws Exception {
    for (AutoCloseable each : started) {
      each.close();
    }
  }

  TransportSettings settings(String name, PeerAddress... peers) {
    return TransportSettings.onLoopback(directory.resolve(name), 0, List.of(peers));
  }

  TestPeer peer(String name, PeerAddress... peers) throws IOException {
    return peer(settings(name, peers));
  }

  TestPeer peer(TransportSettings settings) throws IOException {
    return keep(new TestPeer(Samples.LEDGER, settings, SnapshotSource.NONE, time.clocks()));
  }

  Socket socketTo(TestPeer peer) throws IOException {
    return keep(new Socket(InetAddress.getLoopbackAddress(), peer.network.address().port()));
  }

  RawPeer call(TestPeer peer, NodeIdentity identity) throws IOException {
    return new RawPeer(socketTo(peer), identity, false);
  }

  RawPeer linkTo(TestPeer peer) throws IOException {
    RawPeer raw = call(peer, NodeIdentity.temporary()).send(RawPeer.hello(1));
    raw.next(Frame.Ping.class);
    return raw;
  }

  ServerSocket listener() throws IOException {
    return keep(new ServerSocket(0, 8, InetAddress.getLoopbackAddress()));
  }

  static PeerAddress addressOf(ServerSocket listener) {
    return PeerAddress.parse("127.0.0.1:" + listener.getLocalPort());
  }

  <T extends AutoCloseable> T keep(T resource) {
    started.push(resource);
    return resource;
  }
}
