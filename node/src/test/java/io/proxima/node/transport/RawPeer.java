package io.proxima.node.transport;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.Optional;
import javax.net.ssl.SSLSocket;

/** The far end of a connection, played frame by frame. */
final class RawPeer implements AutoCloseable {
  private final Socket socket;
  private final SSLSocket secure;
  private final DataInputStream in;

  RawPeer(Socket socket, NodeIdentity identity, boolean inbound) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(120_000);
    socket.setTcpNoDelay(true);
    secure = new Tls(identity).over(socket, inbound);
    in = new DataInputStream(secure.getInputStream());
  }

  static Frame.Hello hello(long dialledAt) {
    return new Frame.Hello(Samples.LEDGER.id(), 0, dialledAt, Optional.empty());
  }

  String protocol() {
    return secure.getSession().getProtocol();
  }

  RawPeer send(Frame frame) throws IOException {
    return send(FrameCodec.encode(frame));
  }

  RawPeer send(byte[] bytes) throws IOException {
    secure.getOutputStream().write(bytes);
    return this;
  }

  /** Skips frames of other types. */
  <F extends Frame> F next(Class<F> type) throws IOException {
    while (true) {
      Frame frame = FrameCodec.read(in, Integer.MAX_VALUE);
      if (type.isInstance(frame)) {
        return type.cast(frame);
      }
    }
  }

  String goodbye() throws IOException {
    return next(Frame.Goodbye.class).reason();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
