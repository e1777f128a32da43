package io.proxima.server.operation;

import io.proxima.explorer.feed.Feed;
import io.proxima.explorer.feed.FeedEvent;
import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedPage;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.view.At;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.branch.Theta;
import io.proxima.rpc.api.FeedApi;
import io.proxima.rpc.model.FeedEventJson;
import io.proxima.rpc.model.FeedPageJson;
import io.proxima.server.call.EventSource;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The feed, by long poll and by subscription. */
public final class FeedOperations implements FeedApi {
  private final Services services;
  private final Feed feed;

  public FeedOperations(Services services) {
    this.services = services;
    this.feed = services.explorer().feed();
  }

  @Override
  public CompletableFuture<FeedPageJson> getFeed(GetFeedRequest request) {
    return new Reader(request).read(Duration.ofSeconds(request.timeoutSeconds()));
  }

  /** A cursor that cannot be followed fails the call, and not the subscription after it. */
  public CompletableFuture<EventSource> subscribeFeed(GetFeedRequest request) {
    Reader reader = new Reader(request);
    feed.read(reader.cursor, new FeedRequest(reader.wanted.filter(), reader.wanted.finalAt(), 1));
    return CompletableFuture.completedFuture(
        () ->
            reader
                .read(EventSource.PATIENCE)
                .thenApply(page -> new EventSource.Batch(page.items(), false)));
  }

  private final class Reader {
    private final FeedRequest wanted;

    private String cursor;

    Reader(GetFeedRequest request) {
      if (request.theta() != null && !request.finalOnly()) {
        throw ApiException.invalidParameter("theta", "has an effect only with finalOnly=true");
      }
      Theta theta = Notation.theta(request.theta());
      wanted =
          new FeedRequest(
              filter(request),
              request.finalOnly() ? theta : null,
              request.idsOnly(),
              request.limit());
      boolean afterFinal =
          request.after() == null ? request.finalOnly() : request.after().equals("final");
      cursor =
          request.cursor() != null
              ? request.cursor()
              : feed.cursorAfter(afterFinal ? At.finalAt(theta) : Notation.at(request.after()));
    }

    /** A page that is there already is read on this thread, and spares the index's own. */
    CompletableFuture<FeedPageJson> read(Duration timeout) {
      FeedPage ready = feed.read(cursor, wanted);
      return !ready.events().isEmpty() || timeout.isZero()
          ? CompletableFuture.completedFuture(take(ready))
          : feed.await(cursor, wanted, timeout).thenApplyAsync(this::take, services.workers());
    }

    private FeedPageJson take(FeedPage page) {
      cursor = page.nextCursor();
      return new FeedPageJson(page.events().stream().map(this::event).toList(), cursor);
    }

    private FeedEventJson event(FeedEvent event) {

      return FeedEventJson.builder()
          .type(Notation.name(event.type()))
          .branch(services.branches().branch(event.branch()))
          .transactions(services.transactions().list(event.transactions()))
          .transactionIds(wanted.idsOnly() ? Notation.texts(event.ids()) : null)
          .lastPart(event.lastPart())
          .finalityViolated(event.finalityViolated() ? true : null)
          .cursor(event.cursor())
          .build();
    }
  }

  private FeedFilter filter(GetFeedRequest request) {
    Notation notation = services.notation();
    return new FeedFilter(
        Set.copyOf(
            ApiException.readingEach("addresses", request.addresses(), notation::parseAddress)),
        Set.copyOf(ApiException.readingEach("chainIds", request.chainIds(), ChainId::fromHex)),
        Set.copyOf(ApiException.readingEach("memos", request.memos(), Bytes::fromUtf8)));
  }
}
