package io.proxima.guards.surface;

import static io.proxima.guards.release.Commands.fail;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.genesis.GenesisFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Amount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys of the YAML files that people write, as the complaint about a wrong key lists them. */
final class KeySurface {
  private static final Pattern KEYS = Pattern.compile("unknown key 'wrong'; the keys are (.*)");
  private static final String WRONG = "{wrong: 1}";

  private KeySurface() {}

  static Surface current(Path scratch) throws IOException {
    Path genesis = scratch.resolve("probed-genesis.yaml");
    Constants constants = Constants.defaults();
    PrivateKey key = PrivateKey.fromSeed(new byte[32]);
    GenesisFile.create(
        genesis,
        Genesis.builder(constants, Instant.EPOCH)
            .sequencer("only", key, constants.initialSupply(), Amount.ZERO)
            .build());

    Surface surface = new Surface();
    Path file = scratch.resolve("probe.yaml");
    for (String section : List.of("", "api", "api.tls", "api.limits", "peering", "sequencers[]")) {
      Files.writeString(
          file, "genesisFile: probed-genesis.yaml\ndataDirectory: data\n" + wrongKeyIn(section));
      offerKeys(surface, "node.yaml " + section, fail("node", "--check", "--config", file));
    }
    for (String section : List.of("", "constants", "sequencers[]", "allocations[]")) {
      String sequencer = "sequencers: [{name: a, amount: 2000000, publicKey: %s}]\n";
      Files.writeString(
          file,
          wrongKeyIn(section)
              + (section.startsWith("sequencers") ? "" : sequencer.formatted(key.publicKey())));
      String out = "--out=" + scratch.resolve("never.yaml");
      offerKeys(surface, "plan.yaml " + section, fail("genesis", "create", file, out));
    }
    return surface;
  }

  private static String wrongKeyIn(String section) {
    if (section.isEmpty()) {
      return "wrong: 1\n";
    }
    return section.endsWith("[]")
        ? section.replace("[]", ": [" + WRONG + "]\n")
        : section.replace(".", ":\n  ") + ": " + WRONG + "\n";
  }

  private static void offerKeys(Surface surface, String section, String complaint) {
    Matcher keys = KEYS.matcher(complaint);
    assertThat(keys.find()).as(complaint).isTrue();
    Stream.of(keys.group(1).split(", ")).forEach(key -> surface.offer(section.strip(), key));
  }
}
