package io.proxima.sdk.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call whose answer is one page {@code P} of a list of {@code T}. */
public interface Listing<P, T> {
  Call<P> firstPage();

  List<T> itemsOf(P page);

  /** Null on the last page. */
  @Nullable String cursorAfter(P page);
}
