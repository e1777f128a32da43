package io.proxima.explorer.query;

import io.proxima.explorer.index.Movement;
import io.proxima.explorer.view.Cursor;
import io.proxima.explorer.view.Slice;
import io.proxima.explorer.view.View;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pages through a branch's changes, without the outputs that it both produced and consumed. */
final class StateChanges {
  /** A transaction's ID, and how many of its inputs and then outputs were given. */
  static final int POSITION_LENGTH = TransactionId.LENGTH + Short.BYTES;

  private static final int MOST_LOOKED_AT = 5_000;

  private StateChanges() {}

  static Slice<StateChange> list(View view, @Nullable Bytes from, int limit) {
    Branch branch = view.branch();
    ByteReader position = new ByteReader(from == null ? new byte[POSITION_LENGTH] : from.toArray());
    TransactionId transaction = TransactionId.of(position.bytes(TransactionId.LENGTH));
    int given = position.u16();
    if (branch.predecessorId() == null) {
      return ofGenesis(view, given == 0 ? null : transaction.output((given - 1) & 0xff), limit);
    }
    if (branch.slot() == view.index().start().slot()) {
      throw view.beforeIndex("what branch " + branch.id() + " changed");
    }
    List<TransactionId> ids = view.index().transactions().idsOf(branch.id());
    int first = from == null ? 0 : Collections.binarySearch(ids, transaction);
    if (first < 0) {
      throw Cursor.invalid();
    }
    return ofBranch(view, ids, first, given, limit);
  }

  private static Slice<StateChange> ofGenesis(View view, @Nullable OutputId after, int limit) {
    List<IdentifiedOutput> outputs = view.index().startingState().outputs(after, limit + 1);
    return Slice.cut(
            outputs,
            limit,
            extra -> {
              OutputId last = outputs.get(limit - 1).id();
              return position(last.transactionId(), last.index() + 1);
            })
        .map(output -> new StateChange(true, output.id().transactionId(), output));
  }

  private static Slice<StateChange> ofBranch(
      View view, List<TransactionId> ids, int first, int given, int limit) {
    List<StateChange> changes = new ArrayList<>();
    int lookedAt = 0;
    for (int i = first; i < ids.size(); i++) {
      Movement movement = Movement.of(view.transaction(ids.get(i)));
      int inputs = movement.consumed().size();
      for (int at = i == first ? given : 0; at < inputs + movement.produced().size(); at++) {
        if (changes.size() == limit || lookedAt++ == MOST_LOOKED_AT) {
          return new Slice<>(changes, position(movement.id(), at));
        }
        boolean created = at >= inputs;
        IdentifiedOutput output =
            created ? movement.produced().get(at - inputs) : movement.consumed().get(at);
        boolean isNet =
            created
                ? view.spendOf(output.id()).isEmpty()
                : Collections.binarySearch(ids, output.id().transactionId()) < 0;
        if (isNet) {
          changes.add(new StateChange(created, movement.id(), output));
        }
      }
    }
    return new Slice<>(changes, null);
  }

  private static Bytes position(TransactionId transaction, int given) {
    return Bytes.wrap(new ByteWriter().bytes(transaction.toArray()).u16(given).toArray());
  }
}
