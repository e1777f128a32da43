package io.proxima.node.transport;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes on sockets, TLS included. */
final class Traffic {
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong received = new AtomicLong();

  long sent() {
    return sent.get();
  }

  long received() {
    return received.get();
  }

  /** A handler that counts one channel's bytes here and in a total. */
  ChannelDuplexHandler counter(Traffic total) {
    return new ChannelDuplexHandler() {
      @Override
      public void channelRead(ChannelHandlerContext context, Object bytes) {
        int count = ((ByteBuf) bytes).readableBytes();
        received.addAndGet(count);
        total.received.addAndGet(count);
        context.fireChannelRead(bytes);
      }

      @Override
      public void write(ChannelHandlerContext context, Object bytes, ChannelPromise promise)
          throws Exception {
        int count = ((ByteBuf) bytes).readableBytes();
        sent.addAndGet(count);
        total.sent.addAndGet(count);
        super.write(context, bytes, promise);
      }
    };
  }
}
