package io.proxima.cli.genesis;

import io.proxima.cli.file.NewTextFile;
import io.proxima.cli.yaml.RecordSection;
import io.proxima.cli.yaml.YamlMapping;
import io.proxima.cli.yaml.YamlText;
import io.proxima.cli.yaml.YamlValue;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Hash;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * A genesis as YAML. The ledger ID is the hash of the canonical bytes, not of the file, so its
 * encoding, line ends and comments do not matter. The file states that ID, which reveals any edit.
 */
public final class GenesisFile {
  private static final int VERSION = 1;

  private GenesisFile() {}

  /** Never overwrites. */
  public static void create(Path file, Genesis genesis) {
    List<Output> outputs = genesis.outputs().stream().map(IdentifiedOutput::output).toList();
    String heading =
        """
        # The genesis of a Proxima ledger. Amounts are in PROX. Any change makes it another ledger.
        version: %s
        ledgerId: "%s"
        start: %s
        """
            .formatted(VERSION, genesis.id(), genesis.start());
    NewTextFile.write(
        file,
        heading
            + "constants:\n"
            + RecordSection.toYaml(genesis.constants())
            + new OutputsSections(genesis.constants()).toYaml(outputs)
            + "library: "
            + YamlText.block(genesis.librarySource())
            + "# End of the genesis.\n");
  }

  public static Genesis read(Path path) {
    YamlMapping file =
        YamlValue.read(path)
            .requireVersion(VERSION)
            .mapping(
                "version",
                "ledgerId",
                "start",
                "constants",
                "sequencers",
                "allocations",
                "library");
    if (file.optional("ledgerId").isEmpty()) {
      throw file.error(
          "'ledgerId' is missing; if this is a plan, run 'proxima genesis create' on it");
    }
    Hash stated = file.required("ledgerId").as(Hash::fromHex);
    Genesis genesis =
        assemble(
            file,
            // In full, so that a later release's defaults cannot change a ledger.
            RecordSection.complete(file.required("constants"), Constants.class),
            file.required("start").as(GenesisFile::parseTime),
            file.required("library").verbatim());
    if (!genesis.id().equals(stated)) {
      throw file.required("ledgerId")
          .error(
              "the content does not match it, so the file was edited or cut short; copy it again");
    }
    return genesis;
  }

  /** A plan is a genesis without its ID and library, and with defaults for what it leaves out. */
  static Genesis fromPlan(Path path, Instant now) {
    YamlMapping plan =
        YamlValue.read(path)
            .requireVersion(VERSION)
            .mapping("version", "start", "constants", "sequencers", "allocations");
    return assemble(
        plan,
        plan.optional("constants")
            .map(section -> RecordSection.withDefaults(section, Constants.defaults()))
            .orElse(Constants.defaults()),
        plan.optional("start").map(start -> start.as(GenesisFile::parseTime)).orElse(now),
        StandardLibrary.source());
  }

  private static Genesis assemble(
      YamlMapping file, Constants constants, Instant start, String library) {
    GenesisBuilder builder = Genesis.builder(constants, start).librarySource(library);
    new OutputsSections(constants).read(file).forEach(builder::output);
    return file.check(builder::build);
  }

  private static Instant parseTime(String text) {
    try {
      return OffsetDateTime.parse(
              text.replaceFirst(" ", "T").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
          .toInstant();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a time with its zone, such as 2030-01-31T12:00:00Z", e);
    }
  }
}
