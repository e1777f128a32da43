package io.proxima.explorer.query;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.LockType;
import io.proxima.explorer.index.Shelf;
import io.proxima.explorer.index.Spenders;
import io.proxima.explorer.index.Subject;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.QueryException;
import io.proxima.explorer.view.Slice;
import io.proxima.explorer.view.View;
import io.proxima.explorer.view.Views;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.state.PrunedException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Single outputs, and lists of unspent ones. */
public final class Outputs {
  private final Views views;

  public Outputs(Views views) {
    this.views = views;
  }

  /** Empty unless the output was in the starting state or produced since, up to the branch. */
  public Answer<Optional<OutputState>> find(OutputId id, At at) {
    return views.read(
        at,
        view ->
            view.index()
                .startingOutput(id)
                .or(() -> produced(view, id))
                .map(
                    output ->
                        new OutputState(
                            new IdentifiedOutput(id, output),
                            view.spendOf(id).map(Spenders.Spend::transactionId))));
  }

  /**
   * Oldest first. One part of the filter chooses what is read and the others sift it, so with
   * several parts, or the address lock alone, a page may be short or empty before the last.
   */
  public Page<IdentifiedOutput> list(OutputFilter filter, PageRequest request) {
    return list(filter, request, (view, output) -> output);
  }

  <T> Page<T> list(
      OutputFilter filter, PageRequest request, BiFunction<View, IdentifiedOutput, T> reader) {
    return views.page(
        request,
        filter.name(),
        OutputId.LENGTH,
        (view, from) ->
            candidates(view, filter, from, request.limit())
                .filter(filter::passes)
                .map(output -> reader.apply(view, output)));
  }

  private static Optional<Output> produced(View view, OutputId id) {
    return view.index()
        .history()
        .includedBy(id.transactionId(), view.branch())
        .filter(branch -> branch.slot() > view.index().start().slot())
        .map(branch -> view.transaction(id.transactionId()).transaction().outputs())
        .filter(outputs -> id.index() < outputs.size())
        .map(outputs -> outputs.get(id.index()));
  }

  private static Slice<IdentifiedOutput> candidates(
      View view, OutputFilter filter, @Nullable Bytes from, int limit) {
    Subject subject = narrowestSubject(filter);
    if (subject != null) {
      return Lists.outputs(view, subject, shelvesFor(filter.lockType()), from, limit);
    }
    if (filter.lockType() == LockType.STEM) {
      return new Slice<>(List.of(view.branch().stem()), null);
    }
    // The state is read after an ID, so here a position names the last output given.
    OutputId after = from == null ? null : OutputId.of(from.toArray());
    List<IdentifiedOutput> outputs = wholeState(view, after, limit + 1);
    return Slice.cut(outputs, limit, extra -> Bytes.wrap(outputs.get(limit - 1).id().toArray()));
  }

  private static @Nullable Subject narrowestSubject(OutputFilter filter) {
    LockType type = filter.lockType();
    if (filter.memo() != null) {
      return Subject.withMemo(filter.memo());
    }
    if (filter.address() != null) {
      return type == null || type.hasOwner()
          ? Subject.ownedBy(filter.address())
          : Subject.claimableBy(filter.address(), type);
    }
    if (filter.chainId() != null) {
      return Subject.targeting(filter.chainId());
    }
    return type == null || type == LockType.ADDRESS || type == LockType.STEM
        ? null
        : Subject.withLock(type);
  }

  /** Every shelf on which any subject keeps such outputs. */
  private static List<Shelf> shelvesFor(@Nullable LockType type) {
    if (type == null) {
      return List.of(
          Shelf.OUTPUTS,
          Shelf.PLAIN,
          Shelf.LOCKED,
          Shelf.ON_CHAIN,
          Shelf.DELEGATED,
          Shelf.TAG_ALONG);
    }
    return switch (type) {
      case ADDRESS -> List.of(Shelf.OUTPUTS, Shelf.PLAIN, Shelf.LOCKED, Shelf.ON_CHAIN);
      case CHAIN -> List.of(Shelf.OUTPUTS, Shelf.LOCKED);
      case DELEGATION -> List.of(Shelf.OUTPUTS, Shelf.DELEGATED);
      case TAG_ALONG -> List.of(Shelf.OUTPUTS, Shelf.TAG_ALONG);
      default -> List.of(Shelf.OUTPUTS);
    };
  }

  private static List<IdentifiedOutput> wholeState(View view, @Nullable OutputId after, int limit) {
    Index index = view.index();
    TransactionId branchId = view.branch().id();

    try {
      return index
          .history()
          .state(branchId)
          .orElseThrow(PrunedException::new)
          .outputs(after, limit);
    } catch (PrunedException pruned) {
      throw new QueryException(
          QueryException.Reason.PRUNED_BRANCH,
          "the whole state of branch %s is pruned; filter by address, chain or memo, or ask an archive node"
              .formatted(branchId));
    }
  }
}
