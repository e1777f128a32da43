package io.proxima.node.transport;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends snapshots to the peers that ask, a few at a time, each from a thread of its own. */
final class SnapshotUploads {
  private static final Logger LOG = LoggerFactory.getLogger(SnapshotUploads.class);
  static final int MAX_COUNT = 2;

  /** How long either side waits for one chunk. */
  static final Duration CHUNK_TIME_LIMIT = Duration.ofSeconds(30);

  /** An upload holds a state back from pruning, so even one that moves must end. */
  private static final Duration TIME_LIMIT = Duration.ofHours(4);

  private final SnapshotSource source;
  private final Executor workers;
  private final Clocks clocks;
  private final Semaphore places = new Semaphore(MAX_COUNT);

  SnapshotUploads(SnapshotSource source, Executor workers, Clocks clocks) {
    this.source = source;
    this.workers = workers;
    this.clocks = clocks;
  }

  void start(Wire wire, TransactionId trustedId) {
    if (!places.tryAcquire()) {
      wire.close("the node is busy with other snapshots; try again later");
      return;
    }
    Upload upload = new Upload(wire);
    wire.handOver(upload);
    workers.execute(
        () -> {
          String outcome = upload.run(trustedId);
          places.release();
          wire.later(() -> wire.close(outcome));
        });
  }

  private final class Upload extends OutputStream implements Wire.Receiver {
    private final Wire wire;
    private final ByteBuffer chunk = ByteBuffer.allocate(Frame.Chunk.FULL_SIZE);
    private final long deadline = clocks.after(TIME_LIMIT);
    private volatile long chunkDeadline = clocks.after(CHUNK_TIME_LIMIT);

    Upload(Wire wire) {
      this.wire = wire;
    }

    String run(TransactionId trustedId) {
      String peer = wire.remote().getHostString();
      try {
        if (!source.write(trustedId, this)) {
          return "the node has no snapshot for branch " + trustedId;
        }
        sendChunk();
        LOG.info("Sent the snapshot for branch {} to {}", trustedId, peer);
        return "the snapshot is complete";
      } catch (IOException | RuntimeException e) {
        LOG.info("Did not finish sending a snapshot to {}: {}", peer, e.getMessage());
        return "the node could not read its snapshot";
      }
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, chunk.remaining());
        chunk.put(bytes, offset + done, count);
        done += count;
        if (!chunk.hasRemaining()) {
          sendChunk();
        }
      }
    }

    private void sendChunk() throws IOException {
      wire.sendAndWait(new Frame.Chunk(Bytes.wrap(Arrays.copyOf(chunk.array(), chunk.position()))));
      chunk.clear();
      chunkDeadline = clocks.after(CHUNK_TIME_LIMIT);
    }

    @Override
    public void received(Frame frame, int size) {
      malformed("nothing may follow the request for a snapshot");
    }

    @Override
    public void malformed(String problem) {
      wire.close(problem);
    }

    @Override
    public void closed(String reason) {}

    @Override
    public void tick() {
      if (clocks.reached(chunkDeadline) || clocks.reached(deadline)) {
        wire.close("the transfer is too slow");
      }
    }
  }
}
