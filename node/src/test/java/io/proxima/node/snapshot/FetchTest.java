package io.proxima.node.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.LinkListener;
import io.proxima.node.peer.Message;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.transport.PeerAddress;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.node.transport.SnapshotSource;
import io.proxima.node.transport.TransportSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchTest {
  private static final LinkListener NO_LINKS =
      new LinkListener() {
        @Override
        public void connected(Link link) {}

        @Override
        public void received(Link link, Message message, Runnable done) {}

        @Override
        public void disconnected(Link link) {}
      };

  @TempDir Path directory;
  private final OneSequencer source =
      new OneSequencer(OneSequencer.genesis(100), new MemoryStore());
  private final TransactionId trusted = source.extend(1, 2, 3);
  private final List<PeerNetwork> servers = new ArrayList<>();

  @AfterEach
  void stopServers() {
    servers.forEach(PeerNetwork::close);
  }

  @Test
  void badPeersLeaveNothingBehindAndTheHonestOneIsFound() throws IOException {
    byte[] whole = source.snapshot(trusted);
    byte[] damaged = whole.clone();
    damaged[damaged.length - 1]++;
    List<PeerAddress> peers = new ArrayList<>();
    peers.add(serving(SnapshotSource.NONE));
    peers.add(serving(bytes(damaged)));
    peers.add(serving(bytes(Arrays.copyOf(whole, 1000))));
    peers.add(
        serving(bytes(source.snapshot(source.history.lineageAtOrBefore(2).orElseThrow().id()))));
    peers.add(
        serving(
            (id, out) -> {
              while (true) {
                out.write(whole);
              }
            }));

    assertThatThrownBy(() -> fetch(peers))
        .isInstanceOf(SnapshotException.class)
        .hasMessageContainingAll(
            "has no snapshot",
            "does not match its hash",
            "cut short",
            "not with the trusted",
            "more follows its end");
    assertThat(directory.resolve("fetched")).isEmptyDirectory();

    PeerAddress honest = serving(new SnapshotServer(source.ledger, source.history, directory));
    assertThat(fetch(List.of(peers.get(1), honest)).path()).hasBinaryContent(whole);
  }

  @Test
  void aFileIsServedAfterItsStateIsPruned() throws IOException {
    SnapshotFile kept =
        Snapshots.create(source.ledger, source.history, trusted, directory, Progress.NONE);
    source.extend(4, 5, 6);
    source.prune();
    PeerAddress peer = serving(new SnapshotServer(source.ledger, source.history, directory));

    assertThat(fetch(List.of(peer)).summary()).isEqualTo(kept.summary());
  }

  private SnapshotFile fetch(List<PeerAddress> peers) {
    return Snapshots.fetch(
        source.ledger, peers, trusted, directory.resolve("fetched"), Progress.NONE);
  }

  private PeerAddress serving(SnapshotSource snapshots) throws IOException {
    TransportSettings settings =
        TransportSettings.onLoopback(directory.resolve("node.key"), 0, List.of());
    servers.add(PeerNetwork.start(source.ledger, settings, NO_LINKS, snapshots));
    return servers.get(servers.size() - 1).address();
  }

  private static SnapshotSource bytes(byte[] content) {
    return (id, out) -> {
      out.write(content);
      return true;
    };
  }
}
