package io.proxima.ledger.easyfl;

import org.jspecify.annotations.Nullable;

/** The place in a trace under which the calls of an argument or a body are recorded. */
interface CallRecorder {
  /** The place of a formula's body; the place of an argument is its index. */
  int BODY = -1;

  /** Null if this call, with everything inside it, is to be left out. */
  @Nullable TracedCall begin(int place, Node.Invocation invocation);
}
