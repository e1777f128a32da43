package io.proxima.explorer.feed;

import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Views;
import io.proxima.explorer.view.Waiters;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.Theta;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * The events that lead from a cursor to the indexed lineage. They are worked out when they are
 * asked for: the node keeps nothing for a subscriber, and every branch in them can be queried.
 */
public final class Feed {
  private final Views views;
  private final Waiters waiters;

  public Feed(Views views, Waiters waiters) {
    this.views = views;
    this.waiters = waiters;
  }

  /** The cursor of a subscriber that already knows the state of a branch. */
  public String cursorAfter(At at) {
    Theta theta = at instanceof At.Final chosen ? chosen.theta() : Theta.DEFAULT;
    Answer<Branch> settled = views.read(at, view -> view.finalAt(theta));
    return new FeedPosition(settled.branch().id(), FeedPosition.WHOLE, settled.value().id())
        .format();
  }

  public FeedPage read(String cursor, FeedRequest request) {
    FeedPosition position = FeedPosition.parse(cursor);
    return views.read(At.LATEST, view -> new FeedWalk(view, request, position).page()).value();
  }

  /** As {@link #read}, but waits while there is nothing to read. */
  public CompletableFuture<FeedPage> await(String cursor, FeedRequest request, Duration timeout) {
    return waiters.await(
        () -> CompletableFuture.completedFuture(read(cursor, request)),
        page -> !page.events().isEmpty(),
        timeout);
  }
}
