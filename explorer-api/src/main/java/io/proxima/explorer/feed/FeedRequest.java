package io.proxima.explorer.feed;

import io.proxima.node.branch.Theta;
import org.jspecify.annotations.Nullable;

/**
 * What a subscriber wants.
 *
 * @param finalAt if given, branches come only once they are final at this theta
 * @param limit the most transactions in a page, and the most events
 */
public record FeedRequest(FeedFilter filter, @Nullable Theta finalAt, int limit) {
  public FeedRequest {
    if (limit < 1) {
      throw new IllegalArgumentException("a page cannot have a limit of " + limit);
    }
  }
}
