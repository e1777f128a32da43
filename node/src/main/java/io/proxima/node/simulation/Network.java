package io.proxima.node.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which nodes are linked: everyone to everyone in a small network, else a sparse random graph. */
final class Network {
  private static final int DIALLED_PEERS = 4;

  private static final class Edge {
    final int one;
    final int other;
    final int latency;
    @Nullable SimulatedLink link;

    Edge(int one, int other, int latency) {
      this.one = one;
      this.other = other;
      this.latency = latency;
    }
  }

  private final World world;
  private final List<SimulatedNode> nodes;
  private final List<Edge> edges = new ArrayList<>();
  private Set<Integer> cutOff = Set.of();

  Network(World world, List<SimulatedNode> nodes, int size) {
    this.world = world;
    this.nodes = nodes;
    Scenario scenario = world.scenario();
    boolean sparse = size > 2 * DIALLED_PEERS + 1;
    for (int one = 0; one < size; one++) {
      for (int other = one + 1; other < size; other++) {
        boolean neighbour = other == one + 1 || (one == 0 && other == size - 1);
        if (!sparse || neighbour || world.random().nextInt(size) < 2 * DIALLED_PEERS - 2) {
          int latency = world.random().nextInt(scenario.minLatency, scenario.maxLatency + 1);
          edges.add(new Edge(one, other, latency));
        }
      }
    }
  }

  void partition(Set<Integer> side) {
    cutOff = side;
    update();
  }

  void update() {
    for (Edge edge : edges) {
      SimulatedNode one = nodes.get(edge.one);
      SimulatedNode other = nodes.get(edge.other);
      boolean open =
          one.isUp() && other.isUp() && cutOff.contains(edge.one) == cutOff.contains(edge.other);
      if (open && edge.link == null) {
        edge.link = SimulatedLink.connect(world, one, other, edge.latency);
      } else if (!open && edge.link != null) {
        edge.link.close();
        edge.link = null;
      }
    }
  }
}
