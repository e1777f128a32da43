package io.proxima.node.simulation;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.environment.Checks;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.store.KeyValueStore;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.tangle.Attachment;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.TangleListener;
import io.proxima.node.tangle.Vertex;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A network of production cores in simulated time, whose invariants are checked as it runs. */
public final class Simulation {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private static final int LONGEST_OUTAGE_SLOTS = 4;

  private final World world;
  private final List<SimulatedNode> nodes = new ArrayList<>();
  private final Network network;
  private final Invariants invariants;
  private final Payments payments;
  private final List<TransactionId> milestones = new ArrayList<>();

  Simulation(Scenario scenario) {
    List<PrivateKey> walletKeys =
        IntStream.range(0, Payments.walletsFor(scenario))
            .mapToObj(i -> World.key(scenario.seed, "wallet", i))
            .toList();
    Genesis genesis = genesis(scenario, walletKeys);
    Ledger ledger = Ledger.of(genesis);
    Checks checks = new SharedChecks(Checks.of(new TransactionValidator(ledger)));
    world =
        new World(
            scenario, genesis, ledger, checks, new Timeline(), new SplittableRandom(scenario.seed));
    int size = scenario.stakes.size() + scenario.accessNodes;
    network = new Network(world, nodes, size);
    invariants = new Invariants(world);
    Map<Bytes, byte[]> sharedValues =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(100_000)
            .<Bytes, byte[]>build()
            .asMap();
    for (int i = 0; i < size; i++) {
      // Nodes store mostly the same bytes; sharing them lets a hundred fit one heap.
      MemoryStore disk =
          new MemoryStore(
              value -> sharedValues.computeIfAbsent(Bytes.wrap(value), unused -> value));
      nodes.add(node(i, disk));
    }
    int firstWallet = scenario.stakes.size() + scenario.initialOutputs.size();
    List<Wallet> wallets = new ArrayList<>();
    for (PrivateKey key : walletKeys) {
      wallets.add(new Wallet(ledger, key, genesis.outputs().get(firstWallet + wallets.size())));
    }
    payments = new Payments(world, nodes, wallets);
    nodes.forEach(SimulatedNode::start);
    world.atRate(scenario.crashesPerSlot, this::crashOne);
  }

  public Genesis genesis() {
    return world.genesis();
  }

  public Ledger ledger() {
    return world.ledger();
  }

  /** The time by a perfect clock. */
  public Timestamp now() {
    return world.now();
  }

  /** Sequencer i runs on node i. */
  public List<SimulatedNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public SimulatedNode node(int index) {
    return nodes.get(index);
  }

  /** The key that controls a sequencer's chain. */
  public PrivateKey controller(int sequencer) {
    return World.key(world.scenario().seed, "sequencer", sequencer);
  }

  /** A funded user that the background payments leave alone. */
  public Wallet takeWallet() {
    return payments.takeWallet();
  }

  /** Cuts the links between these nodes and the others. */
  public void partition(Set<Integer> side) {
    network.partition(side);
  }

  public void heal() {
    network.partition(Set.of());
  }

  /** Throws {@link SimulationException} at the first breach of an invariant. */
  public Simulation runTicks(long ticks) {
    long end = world.timeline().now() + ticks * ledger().constants().tickMillis();
    try {
      while (world.timeline().now() < end) {
        world.timeline().runUntil(Math.min(end, world.timeline().now() + 16 * world.slotMillis()));
        invariants.forgetOld();
      }
      return this;
    } catch (RuntimeException e) {
      throw new SimulationException(world.scenario().seed, now(), e);
    }
  }

  public Simulation runSlots(long slots) {
    return runTicks(slots * Timestamp.TICKS_PER_SLOT);
  }

  public Report report() {
    SimulatedNode witness = nodes.stream().filter(SimulatedNode::isUp).findFirst().orElseThrow();
    return Report.of(world, witness.history(), payments, milestones);
  }

  private SimulatedNode node(int index, KeyValueStore disk) {
    Scenario scenario = world.scenario();
    SequencerSettings sequencer =
        index < scenario.stakes.size()
            ? new SequencerSettings(
                "sequencer-" + index, Genesis.chainId(index), controller(index), scenario.terms)
            : null;
    SimulatedNode node = new SimulatedNode(world, index, sequencer, disk, network::update);
    node.setClockSkewMillis(world.random().nextLong(-scenario.maxSkew, scenario.maxSkew + 1L));
    invariants.watch(node);
    node.tangleListeners.add(
        new TangleListener() {
          @Override
          public void onAttached(Attachment attachment) {
            Vertex vertex = attachment.vertex();
            if (vertex.origin().equals(Origin.SEQUENCER) && !vertex.id().isBranch()) {
              milestones.add(vertex.id());
            }
          }
        });
    return node;
  }

  private void crashOne() {
    List<SimulatedNode> up = nodes.stream().filter(SimulatedNode::isUp).toList();
    if (up.size() > 1) {
      SimulatedNode node = up.get(world.random().nextInt(up.size()));
      node.crash();
      world
          .timeline()
          .after(world.random().nextLong(LONGEST_OUTAGE_SLOTS * world.slotMillis()), node::start);
    }
  }

  /** The wallets' funds come out of the idle rest or, where there is none, the last stake. */
  private static Genesis genesis(Scenario scenario, List<PrivateKey> wallets) {
    List<Output> others = new ArrayList<>(scenario.initialOutputs);
    wallets.forEach(key -> others.add(Outputs.address(key.address(), Payments.WALLET_FUNDS)));
    long rest =
        scenario.constants.initialSupply().units()
            - others.stream().mapToLong(output -> output.amount().units()).sum()
            - scenario.stakes.stream().mapToLong(Amount::units).sum();
    boolean idleRest = rest >= Payments.WALLET_FUNDS.units();
    GenesisBuilder builder = Genesis.builder(scenario.constants, START);
    for (int i = 0; i < scenario.stakes.size(); i++) {
      long correction = !idleRest && i == scenario.stakes.size() - 1 ? rest : 0;
      builder.sequencer(
          "sequencer-" + i,
          World.key(scenario.seed, "sequencer", i),
          Amount.of(scenario.stakes.get(i).units() + correction),
          scenario.terms.minimumFee());
    }
    others.forEach(builder::output);
    if (idleRest) {
      builder.pay(World.key(scenario.seed, "idle", 0).address(), Amount.of(rest));
    }
    return builder.build();
  }
}
