package io.proxima.node.transport;

import io.netty.channel.EventLoop;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands work to the event loop, which may have stopped meanwhile. */
final class EventLoops {
  private static final Logger LOG = LoggerFactory.getLogger(EventLoops.class);

  private EventLoops() {}

  static void offer(EventLoop loop, Runnable task) {
    try {
      loop.execute(task);
    } catch (RejectedExecutionException e) {
      LOG.trace("A task came after the peer network had stopped", e);
    }
  }

  static <T> T call(EventLoop loop, Supplier<T> task) {
    try {
      return loop.inEventLoop()
          ? task.get()
          : loop.submit(task::get).syncUninterruptibly().getNow();
    } catch (RejectedExecutionException e) {
      throw new IllegalStateException("the peer network has stopped", e);
    }
  }
}
