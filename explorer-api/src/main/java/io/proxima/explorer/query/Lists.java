package io.proxima.explorer.query;

import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.journal.Holdings;
import io.proxima.explorer.journal.Item;
import io.proxima.explorer.journal.Place;
import io.proxima.explorer.journal.Row;
import io.proxima.explorer.view.Cursor;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.Slice;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The two shapes of list in the journal: the outputs in a set, and the rows that changed it. */
final class Lists {
  private static final int PLACE_LENGTH = 2 * Integer.BYTES + 1;

  private Lists() {}

  /** The outputs on some shelves, in the order of their IDs. */
  static Slice<IdentifiedOutput> outputs(
      View view, Subject subject, List<Shelf> shelves, @Nullable Bytes from, int limit) {
    Holdings holdings = view.holdings(subject);
    List<OutputId> ids =
        shelves.stream()
            .flatMap(shelf -> shelf.items(holdings, from, limit + 1).stream())
            .map(Shelf::outputOf)
            .sorted()
            .toList();
    return Slice.cut(ids, limit, id -> Bytes.wrap(id.toArray())).map(view::output);
  }

  /** Pages through the chains that a subject lists, in the order of their IDs. */
  static <T> Page<T> chains(
      Views views, PageRequest request, Subject subject, BiFunction<View, ChainId, T> reader) {
    return views.page(
        request,
        subject.key().toHex(),
        ChainId.LENGTH,
        (view, from) -> {
          List<Item> items = Shelf.MEMBERS.items(view.holdings(subject), from, request.limit() + 1);
          return Slice.cut(items, request.limit(), Shelf::nameOf)
              .map(item -> reader.apply(view, ChainId.of(Shelf.nameOf(item).toArray())));
        });
  }

  /** Pages through a subject's rows, newest first. */
  static <T> Page<T> history(
      Views views, PageRequest request, Subject subject, BiFunction<View, Row, T> reader) {
    return views.page(
        request,
        "history " + subject.key(),
        PLACE_LENGTH,
        (view, from) -> {
          Place upTo = from == null ? Place.endOf(view.branch().slot()) : place(view, from);
          List<Row> rows = view.index().journal().rows(subject.key(), upTo, request.limit() + 1);
          return Slice.cut(rows, request.limit(), row -> position(view, row.place()))
              .map(row -> reader.apply(view, row));
        });
  }

  private static Bytes position(View view, Place place) {
    ByteWriter out = new ByteWriter().u32(place.slot()).u32(place.ordinal());
    return Bytes.wrap(out.u8(place.slot() == view.index().start().slot() ? 1 : 0).toArray());
  }

  private static Place place(View view, Bytes position) {
    ByteReader in = new ByteReader(position.toArray());
    Place place = new Place(in.u32(), in.u32());
    boolean inStartingState = in.u8() == 1;
    long start = view.index().start().slot();
    if (place.slot() > view.branch().slot()) {
      throw Cursor.invalid();
    }
    // The rows of a starting state are not those of its branch on a node that started earlier.
    if (inStartingState ? place.slot() != start : place.slot() <= start) {
      throw new QueryException(
          QueryException.Reason.BEFORE_INDEX,
          "the cursor is from a node whose history starts at another slot than this one's, "
              + start);
    }
    return place;
  }
}
