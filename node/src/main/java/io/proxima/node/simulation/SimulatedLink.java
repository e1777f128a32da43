package io.proxima.node.simulation;

import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One direction of a connection, with its delay, loss and duplication. */
final class SimulatedLink implements Link {
  private final World world;
  private final SimulatedNode from;
  private final SimulatedNode to;
  private final int latency;
  private @Nullable SimulatedLink back;
  private long lastArrival;

  private SimulatedLink(World world, SimulatedNode from, SimulatedNode to, int latency) {
    this.world = world;
    this.from = from;
    this.to = to;
    this.latency = latency;
  }

  static SimulatedLink connect(World world, SimulatedNode one, SimulatedNode other, int latency) {
    SimulatedLink there = new SimulatedLink(world, one, other, latency);
    SimulatedLink back = new SimulatedLink(world, other, one, latency);
    there.back = back;
    back.back = there;
    one.later(0, core -> core.connected(there));
    other.later(0, core -> core.connected(back));
    return there;
  }

  void close() {
    SimulatedLink reverse = back;
    if (reverse != null) {
      back = null;
      from.later(0, core -> core.disconnected(this));
      reverse.close();
    }
  }

  @Override
  public String name() {
    return "node " + to.index;
  }

  @Override
  public void send(Message message) {
    RandomGenerator random = world.random();
    if (back == null || random.nextDouble() < world.scenario().loss) {
      return;
    }
    long now = world.timeline().now();
    lastArrival = Math.max(lastArrival, now + latency + random.nextInt(1 + latency / 10));
    deliver(message, lastArrival - now);
    if (random.nextDouble() < world.scenario().duplication) {
      deliver(message, lastArrival - now + latency);
    }
  }

  @Override
  public boolean isWritable() {
    return back != null;
  }

  @Override
  public void ban(String reason) {
    throw new IllegalStateException("node " + from.index + " banned " + name() + ": " + reason);
  }

  private void deliver(Message message, long delay) {
    to.later(
        delay,
        core -> {
          if (back != null) {
            core.received(back, message, () -> {});
          }
        });
  }
}
