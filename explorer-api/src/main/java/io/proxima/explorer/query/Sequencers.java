package io.proxima.explorer.query;

import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.value.ChainId;
import java.util.Optional;

/** The sequencer chains in a state, live or not. */
public final class Sequencers {
  private final Views views;

  public Sequencers(Views views) {
    this.views = views;
  }

  /** Empty unless the chain is a sequencer at the branch. */
  public Answer<Optional<Sequencer>> find(ChainId chain, At at) {
    return views.read(at, view -> describe(view, chain));
  }

  /** In the order of their IDs. */
  public Page<Sequencer> list(PageRequest request) {
    return Lists.chains(
        views, request, Subject.SEQUENCERS, (view, chain) -> describe(view, chain).orElseThrow());
  }

  private static Optional<Sequencer> describe(View view, ChainId chain) {
    return view.tipOf(chain)
        .filter(tip -> tip.output().sequencer().isPresent())
        .map(
            tip ->
                new Sequencer(
                    chain,
                    tip,
                    tip.output().sequencer().orElseThrow(),
                    tip.output().frozenCoverage().at(view.branch().slot()),
                    Shelf.WON.tally(view.holdings(Subject.chain(chain))).count()));
  }
}
