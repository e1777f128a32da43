package io.proxima.cli.devnet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.cli.key.KeyFile;
import io.proxima.cli.key.Passphrase;
import io.proxima.cli.node.DataDirectory;
import io.proxima.cli.yaml.RecordSection;
import io.proxima.cli.yaml.YamlMapping;
import io.proxima.cli.yaml.YamlValue;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.node.SequencerTerms;
import io.proxima.node.sequencer.SequencerSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A devnet's plan, keys and genesis, as its data directory holds them. */
record DevnetLedger(
    DevnetPlan plan,
    Genesis genesis,
    List<PrivateKey> sequencerKeys,
    List<PrivateKey> faucetKeys,
    List<PrivateKey> demoKeys) {
  private static final int VERSION = 1;
  private static final String PLAN_FILE = "devnet.yaml";
  private static final int DEMO_ACCOUNTS = 5;
  private static final Amount DEMO_FUNDS = Amount.prox(100_000);

  /** The plan of the devnet in a directory, if its founding was completed. */
  static Optional<DevnetPlan> storedPlan(DataDirectory directory) {
    if (!directory.isDedicated()) {
      return Optional.empty();
    }
    Path file = directory.path().resolve(PLAN_FILE);
    if (!Files.exists(file)) {
      throw CommandException.failed(
          directory.path()
              + " holds another ledger, which is not a devnet: choose another --data-dir");
    }
    YamlMapping stored = YamlValue.read(file).requireVersion(VERSION).mapping("version", "plan");
    return Optional.of(RecordSection.complete(stored.required("plan"), DevnetPlan.class));
  }

  /** Founding writes the genesis last, so a start that is killed before then is simply redone. */
  static DevnetLedger resumeOrFound(DataDirectory directory, DevnetPlan plan) throws IOException {
    List<PrivateKey> sequencers = keys(directory, "sequencer", plan.sequencers());
    List<PrivateKey> faucets = keys(directory, "faucet", plan.nodes());
    List<PrivateKey> demo = keys(directory, "demo", DEMO_ACCOUNTS);
    if (!directory.isDedicated()) {
      Path file = directory.path().resolve(PLAN_FILE);
      Files.deleteIfExists(file);
      NewTextFile.write(file, "version: " + VERSION + "\nplan:\n" + RecordSection.toYaml(plan));
      directory.dedicateTo(genesis(plan, sequencers, faucets, demo));
    }
    return new DevnetLedger(plan, directory.genesis(), sequencers, faucets, demo);
  }

  /** The sequencers of one node, when so many nodes run. */
  List<SequencerSettings> sequencersOf(int node, int nodes) {
    SequencerTerms terms = SequencerTerms.defaults().withFreezesIdle(plan.freezesIdle());
    return IntStream.range(0, plan.sequencers())
        .filter(i -> i % Math.min(nodes, plan.nodes()) == node)
        .mapToObj(
            i -> new SequencerSettings(name(i), Genesis.chainId(i), sequencerKeys.get(i), terms))
        .toList();
  }

  Optional<PrivateKey> faucetOf(int node) {
    return faucetKeys.stream().skip(node).findFirst();
  }

  private static Genesis genesis(
      DevnetPlan plan,
      List<PrivateKey> sequencers,
      List<PrivateKey> faucets,
      List<PrivateKey> demo) {
    Constants constants = plan.constants();
    GenesisBuilder builder = Genesis.builder(constants, Instant.now());
    Amount sequenced = constants.initialSupply().times(95, 100);
    for (int i = 0; i < sequencers.size(); i++) {
      Amount capital = part(sequenced, i, sequencers.size());
      builder.sequencer(
          name(i), sequencers.get(i), capital, SequencerTerms.defaults().minimumFee());
    }
    Amount rest =
        constants.initialSupply().minus(sequenced).minus(DEMO_FUNDS.times(demo.size(), 1));
    for (int i = 0; i < faucets.size(); i++) {
      fund(
          builder,
          plan,
          faucets.get(i),
          part(rest, i, faucets.size()),
          plan.freezesIdle() ? 500 : 16);
    }
    demo.forEach(key -> fund(builder, plan, key, DEMO_FUNDS, plan.freezesIdle() ? 50 : 1));
    return builder.build();
  }

  /**
   * Where idle outputs are frozen, change soon is. So there the funds come in many outputs, each
   * with a timelock that has already passed, which exempts it.
   */
  private static void fund(
      GenesisBuilder builder, DevnetPlan plan, PrivateKey owner, Amount total, int outputs) {
    for (int i = 0; i < outputs; i++) {
      Output output = Output.of(part(total, i, outputs), new AddressLock(owner.address()));
      builder.output(plan.freezesIdle() ? output.inserting(1, new Timelock(0)) : output);
    }
  }

  /** One of equal parts; the first takes what does not divide. */
  private static Amount part(Amount whole, int index, int parts) {
    return Amount.of(whole.units() / parts + (index == 0 ? whole.units() % parts : 0));
  }

  private static String name(int sequencer) {
    return "sequencer-" + sequencer;
  }

  private static List<PrivateKey> keys(DataDirectory directory, String role, int count) {
    List<PrivateKey> keys = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Path file = directory.path().resolve("keys").resolve(role + "-" + i + ".pem");
      if (directory.isDedicated() || Files.exists(file)) {
        keys.add(KeyFile.read(file, Passphrase.from(null)));
      } else {
        keys.add(PrivateKey.generate(new SecureRandom()));
        KeyFile.createUnencrypted(file, keys.get(i));
      }
    }
    return keys;
  }
}
