package io.proxima.node.transport;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.concurrent.Executor;

/** Opens TCP connections, keeping name look-ups off the event loop. */
final class Dialler {
  private final EventLoop loop;
  private final Executor workers;
  private final Switchboard switchboard;
  private final Bootstrap bootstrap;

  Dialler(EventLoop loop, Executor workers, Switchboard switchboard) {
    this.loop = loop;
    this.workers = workers;
    this.switchboard = switchboard;
    this.bootstrap =
        new Bootstrap()
            .group(loop)
            .channel(NioSocketChannel.class)
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) Handshake.TIME_LIMIT.toMillis());
  }

  void dial(Target target) {
    target.dialling();
    workers.execute(
        () -> {
          try {
            InetSocketAddress remote = target.address().resolve();
            EventLoops.offer(loop, () -> connect(target, remote));
          } catch (UnknownHostException e) {
            EventLoops.offer(loop, () -> target.failed(Wire.explain(e)));
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void connect(Target target, InetSocketAddress remote) {
    ChannelFuture call = bootstrap.clone().handler(switchboard.answering(target)).connect(remote);
    call.addListener(
        done -> {
          if (!done.isSuccess()) {
            target.failed(Wire.explain(done.cause()));
          }
        });
  }
}
