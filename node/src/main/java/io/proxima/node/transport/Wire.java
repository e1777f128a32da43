package io.proxima.node.transport;

import static java.util.Objects.requireNonNull;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.flush.FlushConsolidationHandler;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One TLS connection, as frames. Sending is for any thread; everything else happens on the event
 * loop.
 */
// A write or close that fails ends the channel, and that is handled.
@SuppressWarnings("FutureReturnValueIgnored")
final class Wire extends ByteToMessageDecoder {
  /** Whoever has the use of a wire at the time. */
  interface Receiver {
    /** The TLS handshake has shown who the peer is. */
    default void secured(NodeId peer) {}

    void received(Frame frame, int size);

    /** The peer has caught up with what was sent. */
    default void writable() {}

    void malformed(String problem);

    /** Called once, and last. */
    void closed(String reason);

    /** Called several times a second, to look at deadlines. */
    void tick();
  }

  private static final Logger LOG = LoggerFactory.getLogger(Wire.class);
  private static final WriteBufferWaterMark WRITABLE = new WriteBufferWaterMark(1 << 20, 2 << 20);

  /** How far past the low water mark frames are queued before they are dropped. */
  private static final long MAX_BACKLOG = 8 << 20;

  /** How long the peer gets to read a goodbye: closing at once would reset the connection. */
  static final Duration LINGER = Duration.ofSeconds(2);

  private final Channel channel;
  private final InetSocketAddress remote;
  private final Optional<Bytes> site;
  private final SslHandler tls;
  private final int maxFrame;
  private final Traffic traffic = new Traffic();
  private @Nullable Receiver receiver;
  private boolean greeted;
  private volatile boolean open = true;

  Wire(Channel channel, InetSocketAddress remote, SSLEngine engine, int maxFrame) {
    this.channel = channel;
    this.remote = remote;
    this.site = Scope.siteOf(remote.getAddress());
    this.maxFrame = maxFrame;
    this.tls = new SslHandler(engine);
  }

  void start(Receiver first, Traffic total) {
    receiver = first;
    // The handshake has one deadline for TLS and the hellos together.
    tls.setHandshakeTimeoutMillis(0);
    tls.setCloseNotifyReadTimeoutMillis(LINGER.toMillis());
    channel.config().setWriteBufferWaterMark(WRITABLE);
    FlushConsolidationHandler batching = new FlushConsolidationHandler(256, true);
    channel.pipeline().addLast(traffic.counter(total), tls, batching, this);
  }

  void handOver(Receiver next) {
    receiver = next;
  }

  InetSocketAddress remote() {
    return remote;
  }

  Optional<Bytes> site() {
    return site;
  }

  Traffic traffic() {
    return traffic;
  }

  boolean isOpen() {
    return open;
  }

  boolean isWritable() {
    return open && channel.isWritable();
  }

  /** Drops the frame if the peer is far behind. */
  void send(Frame frame) {
    if (open && channel.bytesBeforeWritable() < MAX_BACKLOG) {
      write(frame);
    }
  }

  /** Blocks until the socket has taken the frame, so it is not for the event loop. */
  void sendAndWait(Frame frame) throws IOException {
    ChannelFuture written = write(frame);
    if (!written.awaitUninterruptibly().isSuccess()) {
      throw new IOException("the connection has ended", written.cause());
    }
  }

  void setReading(boolean reading) {
    channel.config().setAutoRead(reading);
  }

  /** Runs a task on the event loop, unless that has stopped. */
  void later(Runnable task) {
    EventLoops.offer(channel.eventLoop(), task);
  }

  void tick() {
    if (open) {
      receiver().tick();
    }
  }

  /** Tells the peer why, if it can be told, and hangs up. */
  void close(String reason) {
    if (open && tls.handshakeFuture().isSuccess()) {
      write(new Frame.Goodbye(reason));
    }
    end(reason);
  }

  ChannelFuture closeFuture() {
    return channel.closeFuture();
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
    try {
      while (open && in.readableBytes() >= FrameCodec.LENGTH_BYTES) {
        int limit = greeted ? maxFrame : FrameCodec.MAX_FIRST_FRAME;
        int length = FrameCodec.checkLength(in.getInt(in.readerIndex()), limit);
        if (in.readableBytes() < FrameCodec.LENGTH_BYTES + length) {
          return;
        }
        byte[] body = new byte[length];
        in.skipBytes(FrameCodec.LENGTH_BYTES).readBytes(body);
        deliver(FrameCodec.decode(body), length);
      }
    } catch (MalformedException e) {
      receiver().malformed(String.valueOf(e.getMessage()));
    }
    if (!open) {
      in.skipBytes(in.readableBytes());
    }
  }

  // The inherited method would read on while reading is off, since decode passes nothing down.
  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    discardSomeReadBytes();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) throws Exception {
    if (open && event instanceof SslHandshakeCompletionEvent done && done.isSuccess()) {
      receiver().secured(Tls.peerOf(tls.engine().getSession()));
    }
    super.userEventTriggered(context, event);
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (isWritable()) {
      receiver().writable();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) throws Exception {
    super.channelInactive(context);
    end("the peer closed the connection");
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    LOG.debug("The connection with {} failed", remote, failure);
    end(explain(failure));
  }

  /** The cause of a failure, as one line that is fit for a log. */
  static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
    // Netty has a type for this; the JDK's sockets have only a message.
    if (cause instanceof NotSslRecordException || message.contains("unrecognized SSL message")) {
      return "the other side does not speak TLS; is that its peer port?";
    }
    return new Frame.Goodbye(message).reason();
  }

  private void deliver(Frame frame, int size) {
    greeted = true;
    if (frame instanceof Frame.Goodbye goodbye) {
      end("the peer said: " + goodbye.reason());
    } else {
      receiver().received(frame, size);
    }
  }

  private ChannelFuture write(Frame frame) {
    byte[] bytes = FrameCodec.encode(frame);
    FrameCodec.checkLength(bytes.length - FrameCodec.LENGTH_BYTES, maxFrame);
    return channel.writeAndFlush(Unpooled.wrappedBuffer(bytes));
  }

  private void end(String reason) {
    if (open) {
      open = false;
      setReading(true);
      channel.close();
      receiver().closed(reason);
    }
  }

  private Receiver receiver() {
    return requireNonNull(receiver);
  }
}
