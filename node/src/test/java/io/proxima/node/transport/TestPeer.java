package io.proxima.node.transport;

import io.proxima.ledger.Ledger;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.LinkListener;
import io.proxima.node.peer.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;

/** A peer network on loopback, with a listener that records what it hears. */
final class TestPeer implements LinkListener, AutoCloseable {
  final List<Link> links = new CopyOnWriteArrayList<>();
  final Queue<Message> messages = new ConcurrentLinkedQueue<>();
  final PeerNetwork network;
  private final List<Runnable> undigested = new ArrayList<>();
  private boolean digesting = true;

  TestPeer(Ledger ledger, TransportSettings settings, SnapshotSource source, Clocks clocks)
      throws IOException {
    network = new PeerNetwork(ledger, settings, this, source, clocks);
  }

  static void await(Callable<Boolean> condition) {
    Awaitility.await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofMinutes(2))
        .until(condition);
  }

  PeerAddress unpinned() {
    return network.address().withId(null);
  }

  Link awaitLink() {
    await(() -> links.size() == 1);
    return links.get(0);
  }

  String awaitError() {
    await(() -> network.peers().get(0).lastError() != null);
    return network.peers().get(0).lastError();
  }

  synchronized void setDigesting(boolean on) {
    digesting = on;
    undigested.forEach(Runnable::run);
    undigested.clear();
  }

  @Override
  public void connected(Link link) {
    links.add(link);
  }

  @Override
  public synchronized void received(Link link, Message message, Runnable done) {
    messages.add(message);
    if (digesting) {
      done.run();
    } else {
      undigested.add(done);
    }
  }

  @Override
  public void disconnected(Link link) {
    links.remove(link);
  }

  @Override
  public void close() {
    network.close();
  }
}
