package io.proxima.node.transport;

import static io.proxima.node.transport.TestPeer.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotTransferTest extends OnLoopback {
  private static final Hash LEDGER = Samples.LEDGER.id();
  private static final TransactionId BRANCH = Samples.id(7);

  @ParameterizedTest
  @ValueSource(ints = {1, Frame.Chunk.FULL_SIZE, 2 * Frame.Chunk.FULL_SIZE + 1})
  void everyByteArrives(int size) throws IOException {
    byte[] content = new byte[size];
    new Random(size).nextBytes(content);
    TestPeer server =
        serving(
            (id, out) -> {
              out.write(content);
              return true;
            });

    assertThat(download(server).readAllBytes()).isEqualTo(content);
    assertThat(server.links).isEmpty();
  }

  @Test
  void aMissingSnapshotOrAWrongPeerIsExplained() throws IOException {
    TestPeer server = serving(SnapshotSource.NONE);
    PeerAddress wrongId = server.unpinned().withId(NodeIdentity.temporary().id());

    assertThatThrownBy(() -> download(server).read())
        .hasMessage("the peer said: the node has no snapshot for branch " + BRANCH);
    assertThatThrownBy(() -> SnapshotDownload.open(server.unpinned(), Hash.ZERO, BRANCH))
        .hasMessageContaining("the genesis files differ");
    assertThatThrownBy(() -> SnapshotDownload.open(wrongId, LEDGER, BRANCH))
        .hasMessageContaining("the node there has the ID");
  }

  @Test
  void aPeerThatStallsIsGivenUp() throws IOException {
    PeerAddress mute = addressOf(listener());

    assertThatThrownBy(() -> SnapshotDownload.open(mute, LEDGER, BRANCH, Duration.ofMillis(100)))
        .hasMessageStartingWith("the peer stalled");
  }

  @Test
  void aPeerThatStallsHalfWayIsGivenUp() throws IOException {
    Semaphore never = new Semaphore(0);
    keep(never::release);
    TestPeer server =
        serving(
            (id, out) -> {
              out.write(new byte[Frame.Chunk.FULL_SIZE + 1]);
              never.acquireUninterruptibly();
              return true;
            });

    assertThatThrownBy(
            () ->
                SnapshotDownload.open(server.unpinned(), LEDGER, BRANCH, Duration.ofMillis(500))
                    .readAllBytes())
        .hasMessageStartingWith("the peer stalled");
  }

  @Test
  @Tag("slow")
  void downloadersThatStallLoseTheirPlaces() throws IOException {
    AtomicInteger running = new AtomicInteger();
    TestPeer server =
        serving(
            (id, out) -> {
              running.incrementAndGet();
              try {
                while (true) {
                  out.write(new byte[4096]);
                }
              } finally {
                running.decrementAndGet();
              }
            });
    for (int i = 0; i < SnapshotUploads.MAX_COUNT; i++) {
      download(server).read();
    }
    assertThatThrownBy(() -> download(server).read()).hasMessageContaining("busy");

    await(
        () -> {
          time.advance(SnapshotUploads.CHUNK_TIME_LIMIT);
          return running.get() == 0;
        });
    await(() -> catchThrowable(() -> download(server).read()) == null);
  }

  private TestPeer serving(SnapshotSource source) throws IOException {
    return keep(new TestPeer(Samples.LEDGER, settings("server"), source, time.clocks()));
  }

  private InputStream download(TestPeer server) throws IOException {
    return keep(SnapshotDownload.open(server.network.address(), LEDGER, BRANCH));
  }
}
