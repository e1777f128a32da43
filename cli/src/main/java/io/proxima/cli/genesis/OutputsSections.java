package io.proxima.cli.genesis;

import io.proxima.cli.yaml.YamlMapping;
import io.proxima.cli.yaml.YamlText;
import io.proxima.cli.yaml.YamlValue;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.SequencerTerms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The initial outputs in YAML: the list {@code sequencers}, then the list {@code allocations}. */
final class OutputsSections {
  private static final int MAX_COUNT = 100_000_000;

  private final Constants constants;

  OutputsSections(Constants constants) {
    this.constants = constants;
  }

  List<Output> read(YamlMapping file) {
    List<Output> outputs = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (YamlValue item : file.list("sequencers")) {
      YamlMapping entry =
          item.mapping("name", "publicKey", "amount", "minimumFee", "marginPermille");
      if (!names.add(entry.required("name").text())) {
        throw entry.required("name").error("two sequencers have this name");
      }
      outputs.add(readSequencer(entry));
    }
    if (outputs.isEmpty()) {
      throw file.error("sequencers: a ledger needs at least one, or it can never move");
    }
    for (YamlValue item : file.list("allocations")) {
      YamlMapping entry = item.mapping("address", "amount", "output", "count");
      long count = entry.optional("count").map(value -> value.number(1, MAX_COUNT)).orElse(1L);
      outputs.addAll(Collections.nCopies((int) count, readAllocation(entry)));
    }
    requireWholeSupply(file, outputs);
    return outputs;
  }

  String toYaml(List<Output> outputs) {
    StringBuilder yaml = new StringBuilder("sequencers:\n");
    int position = 0;
    for (; position < outputs.size() && isOrdinarySequencer(outputs.get(position)); position++) {
      yaml.append(sequencerToYaml(outputs.get(position), Genesis.chainId(position)));
    }
    yaml.append("allocations:\n");
    while (position < outputs.size()) {
      Output output = outputs.get(position);
      int first = position;
      while (position < outputs.size() && outputs.get(position).equals(output)) {
        position++;
      }
      yaml.append(allocationToYaml(output));
      if (position - first > 1) {
        yaml.append("    count: ").append(position - first).append('\n');
      }
    }
    return yaml.toString();
  }

  private Output readSequencer(YamlMapping entry) {
    SequencerTerms defaults = SequencerTerms.defaults();
    PublicKey key = entry.required("publicKey").as(PublicKey::fromHex);
    Amount amount = entry.required("amount").prox();
    if (amount.isLessThan(constants.minSequencerBalance())) {
      throw entry
          .required("amount")
          .error(
              "a sequencer needs at least " + constants.minSequencerBalance().toProx() + " PROX");
    }
    Amount fee = entry.optional("minimumFee").map(YamlValue::prox).orElse(defaults.minimumFee());
    int margin =
        entry.optional("marginPermille").map(YamlValue::permille).orElse(defaults.marginPerMille());
    return entry.required("name").as(name -> sequencer(name, key, amount, fee, margin));
  }

  private Output readAllocation(YamlMapping entry) {
    Optional<YamlValue> bytes = entry.optional("output");
    if (bytes.isPresent()) {
      if (entry.optional("address").or(() -> entry.optional("amount")).isPresent()) {
        throw bytes.get().error("give either an output, or an address and an amount");
      }
      return bytes.get().as(hex -> Output.parse(Bytes.fromHex(hex).toArray()));
    }
    Address address =
        entry.required("address").as(text -> Address.parse(text, constants.addressPrefix()));
    Output output = Output.of(entry.required("amount").prox(), new AddressLock(address));
    Amount deposit = constants.storageDeposit(output);
    if (output.amount().isLessThan(deposit)) {
      throw entry
          .required("amount")
          .error("an output needs at least " + deposit.toProx() + " PROX");
    }
    return output;
  }

  private void requireWholeSupply(YamlMapping file, List<Output> outputs) {
    BigDecimal total = BigDecimal.ZERO;
    for (Output output : outputs) {
      total = total.add(BigDecimal.valueOf(output.amount().units()));
    }
    if (total.compareTo(BigDecimal.valueOf(constants.initialSupply().units())) != 0) {
      String prox = total.divide(BigDecimal.valueOf(Amount.UNITS_PER_PROX)).toPlainString();
      throw file.error(
          "the sequencers and allocations hold %s PROX, but constants.initialSupply is %s"
              .formatted(prox, constants.initialSupply().toProx()));
    }
  }

  private static Output sequencer(
      String name, PublicKey key, Amount amount, Amount fee, int margin) {
    return Output.of(
        amount,
        new AddressLock(key.address()),
        ChainConstraint.ORIGIN,
        new SequencerConstraint(name, fee, margin, key, 0, FrozenCoverage.NONE));
  }

  private static boolean isOrdinarySequencer(Output output) {
    return output
        .sequencer()
        .map(
            it ->
                sequencer(
                    it.name().strip(), it.vrfKey(), output.amount(), it.minimumFee(), it.margin()))
        .equals(Optional.of(output));
  }

  private static String sequencerToYaml(Output output, ChainId id) {
    SequencerConstraint sequencer = output.sequencer().orElseThrow();
    return """
          # chain ID %s
          - name: %s
            publicKey: "%s"
            amount: %s
            minimumFee: %s
            marginPermille: %s
        """
        .formatted(
            id,
            YamlText.quote(sequencer.name()),
            sequencer.vrfKey(),
            output.amount().toProx(),
            sequencer.minimumFee().toProx(),
            sequencer.margin());
  }

  private String allocationToYaml(Output output) {
    return output
        .address()
        .filter(address -> output.constraintCount() == 1)
        .map(
            address ->
                "  - address: "
                    + address.toBech32(constants.addressPrefix())
                    + "\n    amount: "
                    + output.amount().toProx()
                    + "\n")
        .orElseGet(() -> "  - output: \"" + output + "\"\n");
  }
}
