package io.proxima.node.consensus;

import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.node.branch.Anchor;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.branch.Head;
import io.proxima.node.branch.Pruner;
import io.proxima.node.environment.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the head and the anchor durable, and only then tells the world. While one write is under
 * way, later changes merge into the next, so catching up does not wait for the disk at each branch.
 */
public final class Checkpoints {
  private record Checkpoint(Head head, Anchor anchor) {}

  private final Background storage;
  private final BranchWriter writer;
  private final Pruner pruner;
  private final Consumer<Head> onHead;
  private final List<Runnable> afterNext = new ArrayList<>();
  private List<ValidTransaction> anchorCone = List.of();
  private @Nullable Checkpoint next;
  private @Nullable Head announced;
  private boolean writing;

  public Checkpoints(
      Background storage, BranchWriter writer, Pruner pruner, Consumer<Head> onHead) {
    this.storage = storage;
    this.writer = writer;
    this.pruner = pruner;
    this.onHead = onHead;
  }

  void save(Head head, Anchor anchor) {
    next = new Checkpoint(head, anchor);
    writeNext();
  }

  /** Has the cone of the anchor's proof written with the next checkpoint. */
  void keep(List<ValidTransaction> cone) {
    anchorCone = cone;
  }

  void afterNext(Runnable action) {
    afterNext.add(action);
  }

  private void writeNext() {
    Checkpoint checkpoint = next;
    if (writing || checkpoint == null) {
      return;
    }
    List<ValidTransaction> cone = anchorCone;
    List<Runnable> actions = List.copyOf(afterNext);
    next = null;
    anchorCone = List.of();
    afterNext.clear();
    writing = true;
    storage.run(
        () -> writer.checkpoint(checkpoint.head, checkpoint.anchor, cone),
        () -> {
          writing = false;
          actions.forEach(Runnable::run);
          if (!checkpoint.head.equals(announced)) {
            announced = checkpoint.head;
            onHead.accept(checkpoint.head);
            storage.run(pruner::prune, () -> {});
          }
          writeNext();
        });
  }
}
