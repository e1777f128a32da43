package io.proxima.sdk.wallet;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.BuildSweepRequest;
import io.proxima.sdk.model.BuildTransferRequest;
import java.util.List;

/**
 * Has a node build one sender's transactions, and refuses with an {@link
 * UnsafeTransactionException} any that is not what was asked for. It needs no private key.
 */
public final class Drafts {
  private final Building building;

  public Drafts(ProximaClient client, PublicKey sender, SendOptions options) {
    this.building = new Building(client, sender, options);
  }

  public Draft transfer(List<Payment> payments) {
    BuildTransferRequest request =
        BuildTransferRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .payments(payments.stream().map(this::model).toList())
            .build();
    List<Output> outputs = payments.stream().map(Payment::toOutput).toList();
    return building.draft(
        Calls.buildTransfer(request), draft -> Intent.producing(outputs, building.owner()));
  }

  /** Joins as many spendable outputs as fit into one. Repeat it while some are left. */
  public Draft sweep(Address to) {
    BuildSweepRequest request =
        BuildSweepRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .to(building.client().format(to))
            .build();
    return building.draft(Calls.buildSweep(request), draft -> Intent.producing(List.of(), to));
  }

  public ChainDrafts chains() {
    return new ChainDrafts(building);
  }

  public DelegationDrafts delegations() {
    return new DelegationDrafts(building);
  }

  private io.proxima.sdk.model.Payment model(Payment payment) {
    return io.proxima.sdk.model.Payment.builder()
        .to(building.client().format(payment.to()))
        .amount(payment.amount())
        .memo(payment.memo().isEmpty() ? null : payment.memo())
        .build();
  }
}
