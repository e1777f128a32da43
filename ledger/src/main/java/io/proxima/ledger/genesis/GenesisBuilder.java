package io.proxima.ledger.genesis;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Collects the initial outputs, which take their positions in the order of the calls. */
public final class GenesisBuilder {
  private final Constants constants;
  private final Instant start;
  private final List<Output> outputs = new ArrayList<>();
  private String librarySource = StandardLibrary.source();

  GenesisBuilder(Constants constants, Instant start) {
    this.constants = constants;
    this.start = start;
  }

  public GenesisBuilder sequencer(
      String name, PrivateKey controller, Amount amount, Amount minimumFee) {
    return sequencer(name, controller.publicKey(), amount, minimumFee);
  }

  /** A sequencer with the default margin, whose controller's key is also its VRF key. */
  public GenesisBuilder sequencer(
      String name, PublicKey controller, Amount amount, Amount minimumFee) {
    SequencerConstraint sequencer =
        new SequencerConstraint(
            name,
            minimumFee,
            SequencerConstraint.DEFAULT_MARGIN,
            controller,
            0,
            FrozenCoverage.NONE);
    return output(
        Output.of(
            amount, new AddressLock(controller.address()), ChainConstraint.ORIGIN, sequencer));
  }

  public GenesisBuilder pay(Address address, Amount amount) {
    return output(Output.of(amount, new AddressLock(address)));
  }

  public GenesisBuilder output(Output output) {
    outputs.add(output);
    return this;
  }

  /** A library other than this release's. It must define every standard constraint. */
  public GenesisBuilder librarySource(String source) {
    librarySource = source;
    return this;
  }

  /** Throws an {@link IllegalArgumentException} that names a bad output, or a wrong total. */
  public Genesis build() {
    return new Genesis(constants, start, librarySource, outputs);
  }
}
