package io.proxima.sdk;

import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Operations;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.model.FeedEvent;
import io.proxima.sdk.model.FeedPage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ledger's events, each once and in order. It outlasts outages of the node; interrupt the
 * thread to stop a wait. To outlast your own, store an event's cursor with its effects. For one
 * thread.
 */
public final class Feed implements Iterable<FeedEvent> {
  private static final int POLL_SECONDS = 20;

  private final Operations client;
  private final Call<FeedPage> call;
  private final Deque<FeedEvent> fetched = new ArrayDeque<>();
  private String nextCursor;

  /** Asks at once, so that "from now" means now and a bad cursor shows here. */
  Feed(Operations client, Call<FeedPage> start) {
    FeedPage first = client.send(start.with("timeoutSeconds", 0));
    this.client = client;
    this.call = start.with("after", null);
    this.nextCursor = first.nextCursor();
    fetched.addAll(first.items());
  }

  /** Waits for the next event, for as long as it takes. */
  public FeedEvent next() {
    Backoff backoff = new Backoff();
    while (fetched.isEmpty()) {
      try {
        fetch(POLL_SECONDS);
      } catch (ProximaException e) {
        if (!e.isRetryable()) {
          throw e;
        }
        backoff.pause();
      }
    }
    return fetched.remove();
  }

  /** The next page of events, maybe none. A failure comes out here, and loses nothing. */
  public FeedPage poll(Duration wait) {
    if (fetched.isEmpty()) {
      fetch((int) Math.min(wait.toSeconds(), POLL_SECONDS));
    }
    FeedPage page = FeedPage.builder().items(List.copyOf(fetched)).nextCursor(nextCursor).build();
    fetched.clear();
    return page;
  }

  /** It has no end. */
  @Override
  public Iterator<FeedEvent> iterator() {
    return Stream.generate(this::next).iterator();
  }

  private void fetch(int seconds) {
    FeedPage page = client.send(call.with("cursor", nextCursor).with("timeoutSeconds", seconds));
    fetched.addAll(page.items());
    nextCursor = page.nextCursor();
  }
}
