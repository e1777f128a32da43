package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.BranchState;
import io.proxima.node.branch.History;
import io.proxima.node.consensus.LineageListener;
import io.proxima.node.environment.Background;
import io.proxima.node.state.PrunedException;
import io.proxima.node.tangle.TangleListener;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells strategies of the outputs that are under anything but an address lock: those of each new
 * branch, and those of the whole state at the start and after a deep reorganisation.
 */
public final class CovenantScan implements TangleListener, LineageListener {
  private static final int PAGE = 8192;

  private record Page(List<IdentifiedOutput> covenants, @Nullable OutputId last) {}

  private final Background worker;
  private final History history;
  private final Supplier<Branch> latest;
  private final Consumer<List<IdentifiedOutput>> receiver;
  private int generation;

  public CovenantScan(
      Background worker,
      History history,
      Supplier<Branch> latest,
      Consumer<List<IdentifiedOutput>> receiver) {
    this.worker = worker;
    this.history = history;
    this.latest = latest;
    this.receiver = receiver;
  }

  public void start() {
    scanAfter(null, ++generation);
  }

  @Override
  public void onCommitted(Branch branch, List<IdentifiedOutput> created) {
    worker.run(() -> covenantsAmong(created), receiver);
  }

  @Override
  public void onMoved(List<Branch> reverted, List<Branch> applied) {
    if (reverted.size() > 1) {
      start();
    }
  }

  /** Each page reads the state of its moment; what changes meanwhile comes with the branches. */
  private void scanAfter(@Nullable OutputId after, int scan) {
    BranchState state = history.state(latest.get().id()).orElseThrow();
    worker.run(
        () -> read(state, after),
        page -> {
          receiver.accept(page.map(Page::covenants).orElse(List.of()));
          OutputId next = page.isEmpty() ? after : page.get().last;
          if (scan == generation && (page.isEmpty() || next != null)) {
            scanAfter(next, scan);
          }
        });
  }

  private static Optional<Page> read(BranchState state, @Nullable OutputId after) {
    try {
      List<IdentifiedOutput> outputs = state.outputs(after, PAGE);
      OutputId last = outputs.size() < PAGE ? null : outputs.get(PAGE - 1).id();
      return Optional.of(new Page(covenantsAmong(outputs), last));
    } catch (PrunedException e) {
      return Optional.empty();
    }
  }

  private static List<IdentifiedOutput> covenantsAmong(List<IdentifiedOutput> outputs) {
    return outputs.stream().filter(o -> !(o.output().lock() instanceof AddressLock)).toList();
  }
}
