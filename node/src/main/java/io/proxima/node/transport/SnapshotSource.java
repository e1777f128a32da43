package io.proxima.node.transport;

import io.proxima.ledger.value.TransactionId;
import java.io.IOException;
import java.io.OutputStream;

/** Where the snapshots that peers ask for come from. */
public interface SnapshotSource {
  /** Serves nothing. */
  SnapshotSource NONE = (trustedId, out) -> false;

  /**
   * Writes the snapshot that a branch ID vouches for, as fast as the peer takes it.
   *
   * @return false, having written nothing, if there is none
   */
  boolean write(TransactionId trustedId, OutputStream out) throws IOException;
}
