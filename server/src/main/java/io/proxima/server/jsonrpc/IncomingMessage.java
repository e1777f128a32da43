package io.proxima.server.jsonrpc;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.eclipse.jetty.websocket.api.exceptions.CloseException;
import org.jspecify.annotations.Nullable;

/** Joins the parts of a WebSocket's messages, within a limit for each and one for all sockets. */
final class IncomingMessage {
  private static final int LARGEST_AT_ONCE = 16;
  private static final int ALWAYS_ALLOWED_BYTES = 8 << 10;

  private final int maxBytes;
  private final AtomicLong heldByAll;
  private ByteArrayOutputStream parts = new ByteArrayOutputStream(0);
  private int held;
  private int pingsWaited;

  IncomingMessage(int maxBytes, AtomicLong heldByAll) {
    this.maxBytes = maxBytes;
    this.heldByAll = heldByAll;
  }

  /**
   * The whole message, once its last part is in.
   *
   * @throws CloseException if it is over a limit
   */
  synchronized byte @Nullable [] append(String part, boolean last) {
    parts.writeBytes(part.getBytes(StandardCharsets.UTF_8));
    if (parts.size() > maxBytes) {
      discard();
      throw new CloseException(
          StatusCode.MESSAGE_TOO_LARGE, "a message may have at most " + maxBytes + " bytes");
    }
    if (last) {
      byte[] whole = parts.toByteArray();
      discard();
      return whole;
    }
    if (parts.size() > ALWAYS_ALLOWED_BYTES) {
      long total = heldByAll.addAndGet(parts.size() - held);
      held = parts.size();
      if (total > (long) LARGEST_AT_ONCE * maxBytes) {
        discard();
        throw new CloseException(
            StatusCode.TRY_AGAIN_LATER, "too many large messages are under way");
      }
    }
    return null;
  }

  /** Counts a ping, and tells whether a large message has been unfinished for three of them. */
  synchronized boolean isOverdue() {
    return held > 0 && ++pingsWaited > 3;
  }

  synchronized void discard() {
    heldByAll.addAndGet(-held);
    held = 0;
    pingsWaited = 0;
    parts = new ByteArrayOutputStream(0);
  }
}
