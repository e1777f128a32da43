package io.proxima.node.tangle;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.TransactionId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A transaction in memory, and how far the node has come with it. */
public final class Vertex {
  // About what a vertex takes on the heap besides its bytes, until its branch is written.
  private static final int OVERHEAD = 500;
  private static final int PER_INPUT = 150;
  private static final int PER_OUTPUT = 200;

  private final Transaction transaction;
  private final Origin origin;

  /** The tick before which it is held back: it is from the future, or its sender must wait. */
  final long releaseAt;

  // Other threads read these three.
  volatile @Nullable ValidTransaction valid;

  volatile @Nullable InvalidTransactionException rejection;
  volatile boolean beingChecked;

  @Nullable TransactionId baselineId;
  @Nullable Attachment uncommittedBranch;
  long lastSlot;

  boolean awaitingInputs;
  boolean awaitingCone;
  boolean attached;
  boolean rejectedForItsCone;
  boolean evicted;

  Vertex(Transaction transaction, Origin origin, long releaseAt, long lastSlot) {
    this.transaction = transaction;
    this.origin = origin;
    this.releaseAt = releaseAt;
    this.lastSlot = lastSlot;
  }

  public TransactionId id() {
    return transaction.id();
  }

  public Transaction transaction() {
    return transaction;
  }

  public Origin origin() {
    return origin;
  }

  /** Present once its scripts have passed; says nothing of its past cone. */
  public Optional<ValidTransaction> valid() {
    return Optional.ofNullable(valid);
  }

  public Optional<InvalidTransactionException> rejection() {
    return Optional.ofNullable(rejection);
  }

  /** Whether it is a sequencer transaction whose past cone was found valid. */
  public boolean isAttached() {
    return attached;
  }

  /** Whether the fault lies in its past cone, and cannot be seen from it and its inputs. */
  public boolean isRejectedForItsCone() {
    return rejectedForItsCone;
  }

  /** Whether its inputs have turned up, and it has not failed its scripts. */
  boolean isSolid() {
    return beingChecked || valid != null;
  }

  int heapBytes() {
    return OVERHEAD
        + 2 * transaction.size()
        + PER_INPUT * transaction.inputs().size()
        + PER_OUTPUT * transaction.outputs().size();
  }
}
