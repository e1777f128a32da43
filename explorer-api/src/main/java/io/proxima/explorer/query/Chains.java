package io.proxima.explorer.query;

import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Row;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tips and histories of chains, sequencers and delegations among them. */
public final class Chains {
  private final Views views;

  public Chains(Views views) {
    this.views = views;
  }

  /** Empty before the chain starts and after it ends. */
  public Answer<Optional<IdentifiedOutput>> tip(ChainId chain, At at) {
    return views.read(at, view -> view.tipOf(chain));
  }

  /** The tips of all chains by chain ID, or those of one address, longest unmoved first. */
  public Page<IdentifiedOutput> list(@Nullable Address controller, PageRequest request) {
    if (controller == null) {
      return Lists.chains(
          views, request, Subject.CHAINS, (view, chain) -> view.tipOf(chain).orElseThrow());
    }
    List<Shelf> shelves = List.of(Shelf.ON_CHAIN, Shelf.DELEGATED);
    return views.page(
        request,
        "chains " + controller,
        OutputId.LENGTH,
        (view, from) ->
            Lists.outputs(view, Subject.ownedBy(controller), shelves, from, request.limit()));
  }

  /** Newest first. */
  public Page<ChainStep> history(ChainId chain, PageRequest request) {
    return Lists.history(
        views,
        request,
        Subject.chain(chain),
        (view, row) -> {
          Optional<IdentifiedOutput> after = side(view, row, true);
          return new ChainStep(row.transactionId(), side(view, row, false), after);
        });
  }

  public Answer<ChainFunds> funds(ChainId chain, At at) {
    return views.read(
        at,
        view -> {
          Holdings holdings = view.holdings(Subject.targeting(chain));
          return new ChainFunds(
              Shelf.LOCKED.tally(holdings).amount(),
              Shelf.TAG_ALONG.tally(holdings).amount(),
              Shelf.DELEGATED.tally(holdings).amount());
        });
  }

  private static Optional<IdentifiedOutput> side(View view, Row row, boolean added) {
    return row.changes().stream()
        .filter(change -> change.added() == added && Shelf.OUTPUTS.holds(change.item()))
        .findFirst()
        .map(change -> view.output(Shelf.outputOf(change.item())));
  }
}
