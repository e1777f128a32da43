package io.proxima.explorer.feed;

import io.proxima.node.branch.Theta;
import org.jspecify.annotations.Nullable;

/**
 * What a subscriber wants.
 *
 * @param finalAt if given, branches come only once they are final at this theta
 * @param idsOnly whether to leave the transactions out, so that they need not be read
 * @param limit the most transactions in a page, and the most events
 */
public record FeedRequest(FeedFilter filter, @Nullable Theta finalAt, boolean idsOnly, int limit) {
  public FeedRequest {
    if (limit < 1) {
      throw new IllegalArgumentException("a page cannot have a limit of " + limit);
    }
  }

  public FeedRequest(FeedFilter filter, @Nullable Theta finalAt, int limit) {
    this(filter, finalAt, false, limit);
  }
}
