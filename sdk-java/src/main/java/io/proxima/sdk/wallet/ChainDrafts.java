package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.BuildChainCreationRequest;
import io.proxima.sdk.model.BuildChainEndRequest;
import io.proxima.sdk.model.BuildChainTransferRequest;
import io.proxima.sdk.model.BuildChainTransitionRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checked drafts for the chains that a sender controls. */
public final class ChainDrafts {
  private final Building building;

  ChainDrafts(Building building) {
    this.building = building;
  }

  /** Starts a chain, which keeps the data for good unless that is empty. */
  public Draft create(Amount amount, Bytes data) {
    BuildChainCreationRequest request =
        BuildChainCreationRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .amount(amount)
            .data(data.isEmpty() ? null : data.toHex())
            .build();
    Output plain = Output.of(amount, new AddressLock(building.owner()), ChainConstraint.ORIGIN);
    Output origin = data.isEmpty() ? plain : plain.inserting(2, new ImmutableData(data));
    return building.draft(Calls.buildChainCreation(request), draft -> building.producing(origin));
  }

  /** Moves a chain on and takes its inflation, on top of a new amount if one is given. */
  public Draft transition(ChainId chain, @Nullable Amount amount) {
    BuildChainTransitionRequest request =
        BuildChainTransitionRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(chain.toHex())
            .amount(amount)
            .build();
    return building.draft(
        Calls.buildChainTransition(request),
        draft -> moving(draft, chain, amount, building.owner()));
  }

  /** Hands a chain, with its tokens and data, to another controller. */
  public Draft transfer(ChainId chain, Address to) {
    BuildChainTransferRequest request =
        BuildChainTransferRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(chain.toHex())
            .to(building.client().format(to))
            .build();
    return building.draft(
        Calls.buildChainTransfer(request), draft -> moving(draft, chain, null, to));
  }

  /** Ends a chain for good, and frees its tokens. */
  public Draft end(ChainId chain) {
    BuildChainEndRequest request =
        BuildChainEndRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(chain.toHex())
            .build();
    return building.draft(Calls.buildChainEnd(request), draft -> building.ending(draft, chain));
  }

  /** The inflation is the node's to work out: it is new money, which the ledger caps. */
  private Intent moving(Draft draft, ChainId chain, @Nullable Amount amount, Address controller) {
    Output tip = building.tip(draft, chain);
    Amount inflation =
        draft.outputs().stream().map(Output::inflation).max(Amount::compareTo).orElse(Amount.ZERO);
    Amount kept = amount == null ? tip.amount() : amount;
    Intent.require(inflation.units() <= Long.MAX_VALUE - kept.units(), "its inflation is absurd");
    List<Bytes> constraints = new ArrayList<>(tip.constraints());
    if (tip.sequencer().isPresent()) {
      constraints.remove(SequencerConstraint.POSITION);
    }
    return building.producing(
        Output.of(kept.plus(inflation), constraints)
            .with(0, new AddressLock(controller))
            .with(ChainConstraint.POSITION, ChainConstraint.successor(chain, inflation)));
  }
}
