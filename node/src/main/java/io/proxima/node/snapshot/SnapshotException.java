package io.proxima.node.snapshot;

import io.proxima.node.store.NewFile;
import java.io.IOException;

/** A snapshot cannot be made, read or restored. The message is fit for the operator. */
public final class SnapshotException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SnapshotException(String message) {
    super(message);
  }

  SnapshotException(String message, Throwable cause) {
    super(message, cause);
  }

  static SnapshotException cannot(String action, IOException cause) {
    return new SnapshotException("cannot " + action + ": " + NewFile.explain(cause), cause);
  }
}
