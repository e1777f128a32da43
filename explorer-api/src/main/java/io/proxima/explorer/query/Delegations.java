package io.proxima.explorer.query;

import io.proxima.explorer.index.LockType;
import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Delegations by owner and by sequencer. {@link Chains#history} has their steps. */
public final class Delegations {
  private final Views views;

  public Delegations(Views views) {
    this.views = views;
  }

  /** Empty unless the chain is a delegation at the branch. */
  public Answer<Optional<Delegation>> find(ChainId chain, At at) {
    return views.read(
        at,
        view ->
            view.tipOf(chain)
                .filter(tip -> tip.output().delegation().isPresent())
                .map(tip -> describe(view, tip)));
  }

  /** Longest unmoved first. With both filters a page may be short before the last. */
  public Page<Delegation> list(
      @Nullable Address owner, @Nullable ChainId sequencer, PageRequest request) {
    OutputFilter filter = new OutputFilter(owner, sequencer, LockType.DELEGATION, null);
    return new Outputs(views).list(filter, request, Delegations::describe);
  }

  private static Delegation describe(View view, IdentifiedOutput tip) {
    ChainId chain = tip.chainId().orElseThrow();
    Holdings record = view.holdings(Subject.chain(chain));
    return new Delegation(
        chain,
        tip,
        tip.output().delegation().orElseThrow(),
        DelegationStatus.of(view.index().constants(), tip, view.branch().slot()).orElseThrow(),
        Shelf.PAID.tally(record).amount().minus(Shelf.TAKEN_BACK.tally(record).amount()));
  }
}
