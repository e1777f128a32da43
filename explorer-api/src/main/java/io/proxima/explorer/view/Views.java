package io.proxima.explorer.view;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.view.QueryException.Reason;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.branch.Branch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs questions on a consistent view, without locks. Applying a branch only adds what views of
 * earlier slots do not see; a question during which a branch was reverted is asked again.
 */
public final class Views {
  /** Reads one page of a list, from a position or else from its start. */
  public interface Lister<T> {
    Slice<T> list(View view, @Nullable Bytes position);
  }

  private final Index index;

  public Views(Index index) {
    this.index = index;
  }

  public Index index() {
    return index;
  }

  /** The question may run more than once, so it must have no effects. */
  public <T> Answer<T> read(At at, Function<View, T> question) {
    while (true) {
      Index.Tip tip = index.tip().orElseThrow(Views::stillLoading);
      try {
        View view = new View(index, tip, tip.branch()).at(at);
        T value = question.apply(view);
        if (index.hasNotRevertedSince(tip)) {
          return new Answer<>(view.branch(), value);
        }
      } catch (RuntimeException e) {
        if (index.hasNotRevertedSince(tip)) {
          throw e;
        }
      }
    }
  }

  /**
   * Reads a page at the branch that its cursor pins.
   *
   * @param list names the list and its filters
   */
  public <T> Page<T> page(PageRequest request, String list, int positionLength, Lister<T> lister) {
    String text = request.cursor();
    Cursor cursor = text == null ? null : Cursor.parse(text, list, positionLength);
    Answer<Slice<T>> answer =
        cursor == null
            ? read(request.at(), view -> lister.list(view, null))
            : read(At.branch(cursor.branchId()), view -> lister.list(view, cursor.position()));
    return pageOf(answer.branch(), list, answer.value());
  }

  public static <T> Page<T> pageOf(Branch branch, String list, Slice<T> slice) {
    Bytes next = slice.next();
    return new Page<>(
        branch, slice.items(), next == null ? null : new Cursor(branch.id(), next).format(list));
  }

  private static QueryException stillLoading() {
    return new QueryException(Reason.NOT_INDEXED_YET, "the index is still loading its first state");
  }
}
