package io.proxima.node.transport;

import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.TransactionId;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;

/** The bytes that a peer serves as a snapshot, unchecked. */
public final class SnapshotDownload extends InputStream {
  /** The peer is unreachable, unwilling or faulty. The message is fit for the operator. */
  public static final class PeerException extends IOException {
    private static final long serialVersionUID = 1L;

    private PeerException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  private final Socket socket = new Socket();
  private final Duration patience;
  private DataInputStream frames = new DataInputStream(InputStream.nullInputStream());
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private boolean complete;

  private SnapshotDownload(Duration patience) {
    this.patience = patience;
  }

  /** Asks a peer for the snapshot that a branch ID vouches for. */
  public static InputStream open(PeerAddress peer, Hash ledgerId, TransactionId trustedId)
      throws IOException {
    return open(peer, ledgerId, trustedId, SnapshotUploads.CHUNK_TIME_LIMIT);
  }

  static InputStream open(
      PeerAddress peer, Hash ledgerId, TransactionId trustedId, Duration patience)
      throws IOException {
    SnapshotDownload download = new SnapshotDownload(patience);
    Tls tls = new Tls(NodeIdentity.temporary());
    Frame.Hello hello = new Frame.Hello(ledgerId, 0, 0, Optional.of(trustedId));
    download.inTime(() -> download.greet(peer, tls, hello));
    return download;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(chunk.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private Frame.Hello greet(PeerAddress peer, Tls tls, Frame.Hello ours) throws IOException {
    socket.connect(peer.resolve());
    SSLSocket secure = tls.over(socket, false);
    refuse(peer.mismatch(Tls.peerOf(secure.getSession())));
    secure.getOutputStream().write(FrameCodec.encode(ours));
    frames = new DataInputStream(secure.getInputStream());
    Frame.Hello theirs = next(Frame.Hello.class);
    refuse(Frame.Hello.mismatch(ours, theirs));
    return theirs;
  }

  private boolean fill() throws IOException {
    if (!chunk.hasRemaining() && !complete) {
      chunk = ByteBuffer.wrap(inTime(() -> next(Frame.Chunk.class)).bytes().toArray());
      complete = chunk.remaining() < Frame.Chunk.FULL_SIZE;
    }
    return chunk.hasRemaining();
  }

  private <F extends Frame> F next(Class<F> expected) throws IOException {
    Frame frame = FrameCodec.read(frames, 1 + Frame.Chunk.FULL_SIZE);
    if (frame instanceof Frame.Goodbye goodbye) {
      throw new IOException("the peer said: " + goodbye.reason());
    }
    if (!expected.isInstance(frame)) {
      throw new IOException("the peer sent a frame out of place");
    }
    return expected.cast(frame);
  }

  // A socket's own time-out starts again with every byte, so a trickle would outlast it.
  @SuppressWarnings("FutureReturnValueIgnored")
  private <T> T inTime(Step<T> step) throws IOException {
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    alarm.completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS).thenRun(this::abort);
    try {
      return step.run();
    } catch (IOException | MalformedException e) {
      boolean stalled = alarm.isDone();
      abort();
      throw new PeerException(
          stalled
              ? "the peer stalled for " + patience.toSeconds() + " s"
              : e instanceof EOFException ? "the peer closed the connection" : Wire.explain(e),
          e);
    } finally {
      alarm.cancel(false);
    }
  }

  private void abort() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void refuse(Optional<String> reason) throws IOException {
    if (reason.isPresent()) {
      throw new IOException(reason.get());
    }
  }
}
