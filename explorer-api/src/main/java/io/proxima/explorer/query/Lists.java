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
  private static final int PLACE_LENGTH = 2 * Integer.BYTES;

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
          return Slice.cut(rows, request.limit(), row -> position(row.place()))
              .map(row -> reader.apply(view, row));
        });
  }

  private static Bytes position(Place place) {
    return Bytes.wrap(new ByteWriter().u32(place.slot()).u32(place.ordinal()).toArray());
  }

  private static Place place(View view, Bytes position) {
    ByteReader in = new ByteReader(position.toArray());
    Place place = new Place(in.u32(), in.u32());
    if (place.slot() > view.branch().slot()) {
      throw Cursor.invalid();
    }
    // Up to its start, a node that began from a snapshot has other rows than the cursor's maker.
    if (place.slot() < view.index().start().slot()) {
      throw view.beforeIndex("the rest of this history");
    }
    return place;
  }
}
