package io.proxima.node.transport;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.proxima.ledger.Ledger;
import io.proxima.node.peer.LinkListener;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;

/**
 * A node's connections to its peers. Every method may be called from any thread; the work is done
 * on one event loop, so nothing behind this class needs a lock.
 */
public final class PeerNetwork implements AutoCloseable {
  private static final long TICK_MILLIS = 100;

  private final NodeId id;
  private final EventLoopGroup group;
  private final EventLoop loop;
  private final ExecutorService workers;
  private final PeerTable table;
  private final Switchboard switchboard;
  private final Dialler dialler;
  private final PeerAddress address;
  private final Future<?> ticks;

  /**
   * Listens, and starts to dial the static peers.
   *
   * @throws IOException with a message for the operator, if the key file or the port is unusable
   */
  public static PeerNetwork start(
      Ledger ledger, TransportSettings settings, LinkListener listener, SnapshotSource snapshots)
      throws IOException {
    return new PeerNetwork(ledger, settings, listener, snapshots, Clocks.SYSTEM);
  }

  PeerNetwork(
      Ledger ledger,
      TransportSettings settings,
      LinkListener listener,
      SnapshotSource snapshots,
      Clocks clocks)
      throws IOException {
    NodeIdentity identity = NodeIdentity.loadOrCreate(settings.keyFile());
    id = identity.id();
    table = new PeerTable(id, settings, listener, clocks);
    workers = Executors.newCachedThreadPool(new DefaultThreadFactory("peer-worker", true));
    SnapshotUploads uploads = new SnapshotUploads(snapshots, workers, clocks);
    switchboard = new Switchboard(ledger, new Tls(identity), table, uploads, clocks);
    group =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("peers", true), NioIoHandler.newFactory());
    loop = group.next();
    dialler = new Dialler(loop, workers, switchboard);
    address = PeerAddress.of(listen(settings), id);
    loop.execute(() -> switchboard.advertise(settings.peerExchange() ? address.port() : 0));
    ticks = loop.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  public NodeId id() {
    return id;
  }

  /** Where this node listens, with its ID. */
  public PeerAddress address() {
    return address;
  }

  /** The static peers, connected or not, and then the other connected ones. */
  public List<PeerInfo> peers() {
    return EventLoops.call(loop, table::peers);
  }

  /** Makes a peer static until the node stops, and lifts any ban on it. */
  public void add(PeerAddress peer) {
    EventLoops.call(
        loop,
        () -> {
          table.add(peer);
          return true;
        });
  }

  /**
   * Disconnects a peer, stops dialling it, and refuses it for ten minutes.
   *
   * @param peer its node ID, or its address as {@link #peers} gives it
   * @return false if there is no such peer
   * @throws IllegalArgumentException if the text is neither
   */
  public boolean drop(String peer) {
    Predicate<PeerAddress> which = PeerAddress.matching(peer);
    return EventLoops.call(loop, () -> table.drop(which));
  }

  public int connectedCount() {
    return table.connectedCount();
  }

  /** The median of the peers' clocks minus this machine's. */
  public Optional<Duration> clockOffset() {
    return table.clockOffset();
  }

  /** How often a peer was banned since the start. */
  public long banCount() {
    return table.banCount();
  }

  public long bytesSent() {
    return switchboard.traffic().sent();
  }

  public long bytesReceived() {
    return switchboard.traffic().received();
  }

  /** Says goodbye to every peer. The listener hears nothing once this returns. */
  @Override
  public synchronized void close() {
    if (group.isShuttingDown()) {
      return;
    }
    ticks.cancel(false);
    long deadline = Clocks.SYSTEM.after(Wire.LINGER);
    for (ChannelFuture closing : EventLoops.call(loop, switchboard::close)) {
      closing.awaitUninterruptibly(deadline - Clocks.SYSTEM.now(), TimeUnit.NANOSECONDS);
    }
    stopThreads();
  }

  private InetSocketAddress listen(TransportSettings settings) throws IOException {
    InetSocketAddress local = new InetSocketAddress(settings.host(), settings.port());
    String problem = "there is no such host";
    if (!local.isUnresolved()) {
      ChannelFuture bound =
          new ServerBootstrap()
              .group(loop)
              .channel(NioServerSocketChannel.class)
              .childHandler(switchboard.answering(null))
              .bind(local)
              .awaitUninterruptibly();
      if (bound.isSuccess()) {
        int port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
        return new InetSocketAddress(local.getAddress(), port);
      }
      problem = Wire.explain(bound.cause());
    }
    stopThreads();
    throw new IOException(
        "cannot listen for peers on %s:%d: %s"
            .formatted(settings.host(), settings.port(), problem));
  }

  // An exception would end the schedule, and with it every time-out and redial.
  private void tick() {
    try {
      switchboard.tick();
      table.tick().forEach(dialler::dial);
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(PeerNetwork.class).error("The upkeep of peers failed", e);
    }
  }

  private void stopThreads() {
    group.shutdownGracefully(0, 5, TimeUnit.SECONDS).awaitUninterruptibly();
    workers.shutdown();
  }
}
