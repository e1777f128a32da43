package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.model.BuildDelegationReclaimRequest;
import io.proxima.sdk.model.BuildDelegationReleaseRequest;
import io.proxima.sdk.model.BuildDelegationRequest;
import io.proxima.sdk.model.BuildDelegationRetargetRequest;
import io.proxima.sdk.model.BuildDelegationTopUpRequest;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Checked drafts for the delegations that a sender owns. */
public final class DelegationDrafts {
  private final Building building;

  DelegationDrafts(Building building) {
    this.building = building;
  }

  public Draft create(DelegationTerms terms, Amount amount) {
    DelegationLock lock = lock(terms);
    BuildDelegationRequest request =
        BuildDelegationRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .sequencerId(lock.target().toHex())
            .maxFreezeEpochs(lock.maxEpochs())
            .minSharePermille(lock.minShare())
            .amount(amount)
            .build();
    return building.draft(
        Calls.buildDelegation(request),
        draft -> building.producing(Output.of(amount, lock, ChainConstraint.ORIGIN)));
  }

  /** Adds to a delegation that is not frozen, and offers it to its sequencer again. */
  public Draft topUp(ChainId delegation, Amount more) {
    BuildDelegationTopUpRequest request =
        BuildDelegationTopUpRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(delegation.toHex())
            .amount(more)
            .build();
    return building.draft(
        Calls.buildDelegationTopUp(request),
        draft -> changing(draft, delegation, more, this::rearmed));
  }

  /** Offers a delegation that is not frozen on other terms. */
  public Draft retarget(ChainId delegation, DelegationTerms terms) {
    DelegationLock lock = lock(terms);
    BuildDelegationRetargetRequest request =
        BuildDelegationRetargetRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(delegation.toHex())
            .sequencerId(lock.target().toHex())
            .maxFreezeEpochs(lock.maxEpochs())
            .minSharePermille(lock.minShare())
            .build();
    return building.draft(
        Calls.buildDelegationRetarget(request),
        draft -> changing(draft, delegation, Amount.ZERO, old -> lock));
  }

  /** Carries the owner's signed wish to end a freeze early. */
  public Draft requestRelease(ChainId delegation, ReleaseRequest release) {
    BuildDelegationReleaseRequest request =
        BuildDelegationReleaseRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(delegation.toHex())
            .signature(release.owner().signature().toHex())
            .build();
    return building.draft(
        Calls.buildDelegationRelease(request),
        draft -> new Intent(List.of(), building.owner(), Bytes.EMPTY, release));
  }

  /** Ends a delegation that is not frozen, and frees its tokens. */
  public Draft reclaim(ChainId delegation) {
    BuildDelegationReclaimRequest request =
        BuildDelegationReclaimRequest.builder()
            .senderPublicKey(building.key())
            .tagAlongSequencerId(building.sequencer())
            .fee(building.fee())
            .validFrom(building.validFrom())
            .chainId(delegation.toHex())
            .build();
    return building.draft(
        Calls.buildDelegationReclaim(request), draft -> building.ending(draft, delegation));
  }

  private Intent changing(
      Draft draft, ChainId delegation, Amount more, UnaryOperator<DelegationLock> terms) {
    Output tip = building.tip(draft, delegation);
    DelegationLock old =
        tip.delegation()
            .orElseThrow(
                () -> new UnsafeTransactionException("chain " + delegation + " is no delegation"));
    return building.producing(
        tip.withAmount(tip.amount().plus(more))
            .with(0, terms.apply(old))
            .with(ChainConstraint.POSITION, ChainConstraint.successor(delegation, Amount.ZERO)));
  }

  private DelegationLock rearmed(DelegationLock old) {
    return lock(new DelegationTerms(old.target(), old.maxEpochs(), old.minShare()));
  }

  private DelegationLock lock(DelegationTerms terms) {
    int epochs =
        Objects.requireNonNullElse(
            terms.maxFreezeEpochs(), building.client().ledger().maxFreezeEpochs());
    return DelegationLock.armed(
        building.owner(), terms.sequencerId(), epochs, terms.minSharePermille());
  }
}
