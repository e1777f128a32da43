package io.proxima.cli.simulate;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.node.simulation.Behaviour;
import io.proxima.node.simulation.Scenario;
import io.proxima.node.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima simulate}. */
@Command(
    name = "simulate",
    description = "Run a network in simulated time, check its invariants, and report how it fares.",
    sortOptions = false,
    showDefaultValues = true)
public final class SimulateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--seed", description = "Fixes everything that is random.")
  long seed = 1;

  @Option(names = "--slots", description = "How long to run.")
  int slots = 30;

  @Option(names = "--sequencers", description = "How many; the nth has 1/n of the first's capital.")
  int sequencers = 10;

  @Option(names = "--active", paramLabel = "SHARE", description = "Their share of the supply.")
  double active = 0.95;

  @Option(names = "--payments", paramLabel = "RATE", description = "Payments a slot.")
  double payments = 10;

  @Option(names = "--min-latency", paramLabel = "MS", description = "The fastest link.")
  int minLatency = 50;

  @Option(names = "--max-latency", paramLabel = "MS", description = "The slowest link.")
  int maxLatency = 300;

  @Option(names = "--loss", paramLabel = "CHANCE", description = "That a message is lost.")
  double loss;

  @Option(names = "--duplication", paramLabel = "CHANCE", description = "That one comes twice.")
  double duplication;

  @Option(names = "--skew", paramLabel = "MS", description = "How far a clock may be off.")
  int skew;

  @Option(names = "--crashes", paramLabel = "RATE", description = "Node crashes a slot.")
  double crashes;

  @Option(
      names = "--partition",
      paramLabel = "SLOTS",
      description = "Cut every second node off for so long, after a third of the run.")
  int partition;

  @Option(
      names = "--dishonest",
      split = ",",
      paramLabel = "KIND",
      showDefaultValue = Visibility.NEVER,
      description =
          "How the largest sequencers play, in order: omitting, equivocating, rolling-back or honest.")
  List<String> dishonest = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    if (slots < 3 || partition < 0 || payments < 0 || crashes < 0) {
      throw CommandException.badInput("--slots must be at least 3, and no rate or length negative");
    }
    Simulation simulation = scenario().start();
    try (ProgressBars progress = new ProgressBars(spec.commandLine().getErr())) {
      for (int slot = 0; slot < slots; slot++) {
        if (partition > 0 && slot == slots / 3) {
          simulation.partition(
              IntStream.range(0, sequencers)
                  .filter(i -> i % 2 == 1)
                  .boxed()
                  .collect(Collectors.toSet()));
        } else if (slot == slots / 3 + partition) {
          simulation.heal();
        }
        simulation.runSlots(1);
        progress.report("Slots", slot + 1, slots);
      }
    }
    Summary summary = Summary.of(seed, slots, simulation.report());
    spec.commandLine().getOut().println(json ? summary.toJson() : summary.toText());
    return 0;
  }

  private Scenario scenario() {
    Scenario scenario =
        new Scenario(seed)
            .powerLaw(sequencers, active)
            .paymentsPerSlot(payments)
            .latencyMillis(minLatency, maxLatency)
            .messageFaults(loss, duplication)
            .clockSkewMillis(skew)
            .crashesPerSlot(crashes);
    if (dishonest.size() > sequencers) {
      throw CommandException.badInput("--dishonest names more sequencers than there are");
    }
    for (int i = 0; i < dishonest.size(); i++) {
      scenario.behaviour(i, behaviour(dishonest.get(i)));
    }
    return scenario;
  }

  private static Behaviour behaviour(String kind) {
    return Arrays.stream(Behaviour.values())
        .filter(behaviour -> behaviour.name().replace('_', '-').equalsIgnoreCase(kind))
        .findFirst()
        .orElseThrow(
            () ->
                CommandException.badInput(
                    "--dishonest takes omitting, equivocating, rolling-back or honest, not "
                        + kind));
  }
}
