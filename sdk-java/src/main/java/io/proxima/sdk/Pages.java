package io.proxima.sdk;

import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Listing;
import io.proxima.sdk.api.Operations;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Walks a list by its cursors. */
final class Pages<P, T> extends Spliterators.AbstractSpliterator<T> {
  private final Operations client;
  private final Listing<P, T> listing;
  private @Nullable Call<P> next;
  private Iterator<T> items = Collections.emptyIterator();

  private Pages(Operations client, Listing<P, T> listing) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.client = client;
    this.listing = listing;
    this.next = listing.firstPage();
  }

  static <P, T> Stream<T> stream(Operations client, Listing<P, T> listing) {
    return StreamSupport.stream(new Pages<>(client, listing), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    while (!items.hasNext()) {
      if (next == null) {
        return false;
      }
      P page = client.send(next);
      String cursor = listing.cursorAfter(page);
      items = listing.itemsOf(page).iterator();
      next = cursor == null ? null : next.with("cursor", cursor);
    }
    action.accept(items.next());
    return true;
  }
}
