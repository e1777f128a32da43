package io.proxima.cli.genesis;

import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.node.branch.Theta;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code proxima genesis}. */
@Command(name = "genesis", description = "Found a ledger, or inspect its genesis file.")
public final class GenesisCommand {
  @Spec CommandSpec spec;

  @Command(
      name = "create",
      description = "Make a genesis file from a plan.",
      footer = {
        "",
        "A plan is YAML. Its amounts are in PROX, and add up to 1000000000:",
        "  sequencers:",
        "    - {name: alpha, publicKey: <from 'proxima key new'>, amount: 950_000_000}",
        "  allocations:",
        "    - {address: <prx1...>, amount: 50_000_000}"
      })
  void create(
      @Parameters(paramLabel = "PLAN", description = "The plan.") Path plan,
      @Option(
              names = "--out",
              paramLabel = "FILE",
              defaultValue = "genesis.yaml",
              description = "The file to create (default: ${DEFAULT-VALUE}).")
          Path file) {
    Genesis genesis = GenesisFile.fromPlan(plan, Instant.now());
    GenesisFile.create(file, genesis);
    describe(genesis);
    spec.commandLine().getErr().println("Wrote " + file + ". Every node needs a copy of it.");
  }

  @Command(
      name = "show",
      description = "Check a genesis file, and print its ledger and sequencer IDs.")
  void show(@Parameters(paramLabel = "FILE", description = "The genesis file.") Path file) {
    describe(GenesisFile.read(file));
  }

  private void describe(Genesis genesis) {
    PrintWriter out = spec.commandLine().getOut();
    Constants constants = genesis.constants();
    out.println("Ledger ID  " + genesis.id());
    out.println("Start      " + genesis.start() + ", slots of " + constants.slotMillis() + " ms");
    out.println(
        "Supply     %s PROX in %s outputs"
            .formatted(constants.initialSupply().toProx(), genesis.outputs().size()));
    long sequenced = 0;
    for (IdentifiedOutput initial : genesis.outputs()) {
      Optional<SequencerConstraint> sequencer = initial.output().sequencer();
      if (sequencer.isPresent()) {
        out.printf(
            "Sequencer  %s %s, %s PROX%n",
            initial.chainId().orElseThrow(), sequencer.get().name(), initial.amount().toProx());
        sequenced += initial.amount().units();
      }
    }
    if (sequenced <= Theta.DEFAULT.share() * constants.initialSupply().units()) {
      spec.commandLine()
          .getErr()
          .println(
              "Warning: the sequencers hold no more than 2/3 of the supply, so nothing becomes final until more is delegated to them.");
    }
  }
}
