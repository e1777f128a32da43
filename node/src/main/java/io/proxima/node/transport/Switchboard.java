package io.proxima.node.transport;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.Bytes;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes and takes calls, and routes each to a link or a snapshot. It lives on the event loop. */
final class Switchboard implements Handshake.Outcome {
  private static final Logger LOG = LoggerFactory.getLogger(Switchboard.class);

  /** The most callers that have not finished their handshake. */
  static final int MAX_HANDSHAKES = 64;

  /** The most connections from one site on the internet. */
  private static final int MAX_PER_SITE = 8;

  private static final Duration COMPLAINT_INTERVAL = Duration.ofMinutes(1);

  private final Ledger ledger;
  private final Tls tls;
  private final PeerTable table;
  private final SnapshotUploads uploads;
  private final Clocks clocks;
  private final Traffic traffic = new Traffic();
  private final Set<Wire> wires = new LinkedHashSet<>();
  private final Set<Wire> callers = new HashSet<>();
  private int advertisedPort;
  private long lastDial;
  private long nextComplaint;
  private boolean closed;

  Switchboard(Ledger ledger, Tls tls, PeerTable table, SnapshotUploads uploads, Clocks clocks) {
    this.ledger = ledger;
    this.tls = tls;
    this.table = table;
    this.uploads = uploads;
    this.clocks = clocks;
    this.nextComplaint = clocks.now();
  }

  void advertise(int port) {
    advertisedPort = port;
  }

  Traffic traffic() {
    return traffic;
  }

  /** The first handler of a channel: one dialled to a target, or without one, a caller's. */
  ChannelInitializer<Channel> answering(@Nullable Target target) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel
            .pipeline()
            .addLast(
                new ChannelInboundHandlerAdapter() {
                  @Override
                  public void channelActive(ChannelHandlerContext context) {
                    context.pipeline().remove(this);
                    connected(channel, target);
                  }
                });
      }
    };
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void connected(Channel channel, @Nullable Target target) {
    InetSocketAddress remote = (InetSocketAddress) channel.remoteAddress();
    boolean inbound = target == null;
    if (closed || (inbound && !hasRoomFor(remote.getAddress()))) {
      channel.close();
      return;
    }
    Wire wire =
        new Wire(channel, remote, tls.engine(inbound), FrameCodec.maxFrame(ledger.constants()));
    wires.add(wire);
    if (inbound) {
      callers.add(wire);
    } else {
      lastDial = Math.max(lastDial + 1, clocks.wall().millis());
    }
    Frame.Hello hello =
        new Frame.Hello(ledger.id(), advertisedPort, inbound ? 0 : lastDial, Optional.empty());
    wire.start(new Handshake(wire, hello, target, this, clocks), traffic);
  }

  @Override
  public void greeted(Greeting greeting, Frame.Hello ours) {
    Wire wire = greeting.wire();
    callers.remove(wire);
    Optional<String> objection = table.objection(greeting);
    if (objection.isPresent()) {
      wire.close(objection.get());
      return;
    }
    if (greeting.isInbound()) {
      wire.send(ours);
    }
    if (!wire.isOpen()) {
      return;
    }
    if (greeting.wantsSnapshot()) {
      uploads.start(wire, greeting.theirs().snapshot().orElseThrow());
    } else {
      table.link(greeting);
    }
  }

  @Override
  public void incompatible(Wire wire, String reason) {
    // Anyone can call, and must not be able to flood the log.
    if (callers.contains(wire) && clocks.reached(nextComplaint)) {
      nextComplaint = clocks.after(COMPLAINT_INTERVAL);
      LOG.warn("Refused a peer at {}: {}", wire.remote().getHostString(), reason);
    }
    wire.close(reason);
  }

  void tick() {
    forgetClosed();
    List.copyOf(wires).forEach(Wire::tick);
  }

  /** Hangs up on everyone, and returns what tells when their sockets have closed. */
  List<ChannelFuture> close() {
    closed = true;
    List<Wire> all = List.copyOf(wires);
    all.forEach(wire -> wire.close("the node is stopping"));
    return all.stream().map(Wire::closeFuture).toList();
  }

  private boolean hasRoomFor(InetAddress caller) {
    forgetClosed();
    Optional<Bytes> site = Scope.siteOf(caller);
    return callers.size() < MAX_HANDSHAKES
        && !table.isBanned(caller)
        && (site.isEmpty()
            || wires.stream().filter(wire -> wire.site().equals(site)).count() < MAX_PER_SITE);
  }

  private void forgetClosed() {
    wires.removeIf(wire -> !wire.isOpen());
    callers.retainAll(wires);
  }
}
