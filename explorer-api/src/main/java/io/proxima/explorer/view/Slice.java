package io.proxima.explorer.view;

import io.proxima.ledger.value.Bytes;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The items of a page, and the position from which the list goes on, unless it ends there. */
public record Slice<T>(List<T> items, @Nullable Bytes next) {
  /** Cuts what was fetched with a limit of one more; the extra item starts the next page. */
  public static <T> Slice<T> cut(List<T> fetched, int limit, Function<T, Bytes> position) {
    return fetched.size() <= limit
        ? new Slice<>(fetched, null)
        : new Slice<>(fetched.subList(0, limit), position.apply(fetched.get(limit)));
  }

  public <R> Slice<R> map(Function<T, R> mapper) {
    return new Slice<>(items.stream().map(mapper).toList(), next);
  }

  public Slice<T> filter(Predicate<T> wanted) {
    return new Slice<>(items.stream().filter(wanted).toList(), next);
  }
}
