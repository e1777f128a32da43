package io.proxima.cli.node;

import io.proxima.cli.key.KeyFile;
import io.proxima.cli.key.Passphrase;
import io.proxima.cli.yaml.YamlMapping;
import io.proxima.cli.yaml.YamlValue;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.sequencer.SequencerSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sequencers that a configuration tells a node to run. */
final class SequencersSection {
  private final Genesis genesis;

  SequencersSection(Genesis genesis) {
    this.genesis = genesis;
  }

  List<SequencerSettings> read(List<YamlValue> items) {
    Map<ChainId, SequencerSettings> sequencers = new LinkedHashMap<>();
    for (YamlValue item : items) {
      SequencerSettings sequencer = read(item);
      if (sequencers.put(sequencer.chainId(), sequencer) != null) {
        throw item.error("chain " + sequencer.chainId() + " is listed twice");
      }
    }
    return List.copyOf(sequencers.values());
  }

  private SequencerSettings read(YamlValue item) {
    YamlMapping entry =
        item.mapping(
            "name",
            "chainId",
            "keyFile",
            "passphraseFile",
            "minimumFee",
            "marginPermille",
            "feelessThreshold",
            "freezeIdleOutputs");
    String name = entry.required("name").text();
    if (!name.matches("[ -~]{1," + SequencerConstraint.MAX_NAME_LENGTH + "}")) {
      throw entry
          .required("name")
          .error(
              "a name has 1 to "
                  + SequencerConstraint.MAX_NAME_LENGTH
                  + " printable ASCII characters");
    }
    Optional<ChainId> stated = entry.optional("chainId").map(id -> id.as(ChainId::fromHex));
    Optional<IdentifiedOutput> founder = findInGenesis(name, stated);
    ChainId chainId =
        stated
            .or(() -> founder.flatMap(IdentifiedOutput::chainId))
            .orElseThrow(
                () ->
                    item.error("the genesis has no sequencer '" + name + "', so give its chainId"));
    SequencerTerms terms = terms(entry, founder.flatMap(output -> output.output().sequencer()));
    Path passphraseFile =
        entry.optional("passphraseFile").map(YamlValue::existingFile).orElse(null);
    PrivateKey key =
        KeyFile.read(entry.required("keyFile").existingFile(), Passphrase.from(passphraseFile));
    // A chain that is named by its ID may have changed hands since the genesis.
    if (stated.isEmpty()
        && !founder
            .flatMap(output -> output.output().address())
            .equals(Optional.of(key.address()))) {
      throw entry
          .required("keyFile")
          .error("this is not the key that the genesis has for '" + name + "'");
    }
    return new SequencerSettings(name, chainId, key, terms);
  }

  private Optional<IdentifiedOutput> findInGenesis(String name, Optional<ChainId> id) {
    return genesis.outputs().stream()
        .filter(
            output ->
                output
                    .output()
                    .sequencer()
                    .filter(
                        sequencer ->
                            id.isPresent()
                                ? id.equals(output.chainId())
                                : sequencer.name().equals(name))
                    .isPresent())
        .findFirst();
  }

  private static SequencerTerms terms(YamlMapping entry, Optional<SequencerConstraint> initial) {
    SequencerTerms defaults = SequencerTerms.defaults();
    return new SequencerTerms(
        entry
            .optional("minimumFee")
            .map(YamlValue::prox)
            .or(() -> initial.map(SequencerConstraint::minimumFee))
            .orElse(defaults.minimumFee()),
        entry
            .optional("marginPermille")
            .map(YamlValue::permille)
            .or(() -> initial.map(SequencerConstraint::margin))
            .orElse(defaults.marginPerMille()),
        entry.optional("feelessThreshold").map(YamlValue::prox).filter(amount -> !amount.isZero()),
        entry.optional("freezeIdleOutputs").map(YamlValue::flag).orElse(defaults.freezesIdle()));
  }
}
