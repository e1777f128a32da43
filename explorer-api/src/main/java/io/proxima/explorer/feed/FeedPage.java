package io.proxima.explorer.feed;

import java.util.List;

/** The next events; none if the subscriber is up to date. */
public record FeedPage(List<FeedEvent> events, String nextCursor) {}
