package io.proxima.node.simulation;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.node.SequencerTerms;
import io.proxima.node.admission.Capacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Describes a simulated network. Everything random in it follows from the seed. */
public final class Scenario {
  final long seed;
  Constants constants = Constants.defaults();
  List<Amount> stakes = List.of();
  final Map<Integer, Behaviour> behaviours = new HashMap<>();
  final List<Output> initialOutputs = new ArrayList<>();
  SequencerTerms terms = SequencerTerms.defaults();
  int accessNodes;
  int minLatency = 50;
  int maxLatency = 300;
  double loss;
  double duplication;
  int maxSkew;
  double crashesPerSlot;
  double paymentsPerSlot;
  long retainedSlots = 64;
  Capacity capacity = Capacity.forHeap(64 << 20);

  public Scenario(long seed) {
    this.seed = seed;
  }

  public Scenario constants(Constants value) {
    constants = value;
    return this;
  }

  /** One sequencer, on a node of its own, for each share of the supply; the rest lies idle. */
  public Scenario sequencers(double... shares) {
    long supply = constants.initialSupply().units();
    stakes = Arrays.stream(shares).mapToObj(share -> Amount.of((long) (share * supply))).toList();
    return this;
  }

  /** Sequencers whose capital falls with their rank, as 1, 1/2, 1/3 and so on. */
  public Scenario powerLaw(int count, double totalShare) {
    double sum = IntStream.rangeClosed(1, count).mapToDouble(rank -> 1.0 / rank).sum();
    double least =
        constants.minSequencerBalance().units() / (double) constants.initialSupply().units();
    if (count < 1 || totalShare > 1 || totalShare / sum / count < least) {
      throw new IllegalArgumentException(
          "%d sequencers cannot share %s of the supply by a power law with the smallest balance each"
              .formatted(count, totalShare));
    }
    return sequencers(
        IntStream.rangeClosed(1, count).mapToDouble(rank -> totalShare / sum / rank).toArray());
  }

  public Scenario behaviour(int sequencer, Behaviour behaviour) {
    behaviours.put(sequencer, behaviour);
    return this;
  }

  public Scenario terms(SequencerTerms value) {
    terms = value;
    return this;
  }

  /** More genesis outputs, placed after the sequencers' chains. */
  public Scenario initialOutputs(List<Output> outputs) {
    initialOutputs.addAll(outputs);
    return this;
  }

  /** Nodes without a sequencer, numbered after the others. */
  public Scenario accessNodes(int count) {
    accessNodes = count;
    return this;
  }

  /** Each link gets its own one-way delay in this range. */
  public Scenario latencyMillis(int min, int max) {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException(
          "the latency cannot run from " + min + " to " + max + " ms");
    }
    minLatency = min;
    maxLatency = max;
    return this;
  }

  /** The chances that a message is lost, and that it arrives twice. */
  public Scenario messageFaults(double lossRate, double duplicationRate) {
    if (!(lossRate >= 0 && lossRate <= 1 && duplicationRate >= 0 && duplicationRate <= 1)) {
      throw new IllegalArgumentException("a rate of loss or duplication is between 0 and 1");
    }
    loss = lossRate;
    duplication = duplicationRate;
    return this;
  }

  /** Each clock is off by up to this much, either way. */
  public Scenario clockSkewMillis(int max) {
    maxSkew = Math.abs(max);
    return this;
  }

  /** A crashed node comes back within four slots. */
  public Scenario crashesPerSlot(double rate) {
    crashesPerSlot = rate;
    return this;
  }

  public Scenario paymentsPerSlot(double rate) {
    paymentsPerSlot = rate;
    return this;
  }

  public Scenario retainedSlots(long slots) {
    retainedSlots = slots;
    return this;
  }

  public Scenario capacity(Capacity value) {
    capacity = value;
    return this;
  }

  public Simulation start() {
    return new Simulation(this);
  }

  Behaviour behaviourOf(int sequencer) {
    return behaviours.getOrDefault(sequencer, Behaviour.HONEST);
  }
}
