package io.proxima.server.http;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Reads request bodies without holding a thread, within a limit for each and one for all. */
public final class Bodies {
  private static final int LARGEST_AT_ONCE = 16;
  private static final int ALWAYS_ALLOWED_BYTES = 8 << 10;

  /** Jetty's idle time-out starts again at each byte, so a trickle could hold memory for good. */
  private static final int MAX_SECONDS = 60;

  private final int maxBytes;
  private final LongSupplier nanoTime;
  private final AtomicLong heldBytes = new AtomicLong();

  Bodies(int maxBytes, LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.maxBytes = maxBytes;
  }

  /** The whole body. Fails with an {@link ApiException}. */
  public CompletableFuture<byte[]> read(Request request) {
    if (request.getLength() > maxBytes) {
      return CompletableFuture.failedFuture(tooLarge());
    }
    Reading reading = new Reading(request);
    reading.run();
    return reading.body;
  }

  private ApiException tooLarge() {
    return new ApiException(
        ErrorCode.BODY_TOO_LARGE, "a request body may have at most " + maxBytes + " bytes");
  }

  private final class Reading implements Runnable {
    private final Request request;
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final long startedAt = nanoTime.getAsLong();
    private byte[] bytes = {};
    private int length;
    private int held;

    Reading(Request request) {
      this.request = request;
    }

    @Override
    public void run() {
      for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
        try {
          append(chunk);
        } catch (ApiException e) {
          body.completeExceptionally(e);
          return;
        } finally {
          chunk.release();
        }
        if (chunk.isLast()) {
          body.complete(length == bytes.length ? bytes : Arrays.copyOf(bytes, length));
          return;
        }
      }
      request.demand(this);
    }

    private void append(Content.Chunk chunk) {
      if (Content.Chunk.isFailure(chunk)) {
        throw new ApiException(ErrorCode.INVALID_REQUEST, "the request body did not arrive whole");
      }
      if (nanoTime.getAsLong() - startedAt > TimeUnit.SECONDS.toNanos(MAX_SECONDS)) {
        throw new ApiException(
            ErrorCode.INVALID_REQUEST, "a request body must arrive within " + MAX_SECONDS + " s");
      }
      int size = chunk.remaining();
      if (size > maxBytes - length) {
        throw tooLarge();
      }
      if (length + size > bytes.length) {
        grow(Math.min(maxBytes, Math.max(length + size, 2 * bytes.length)));
      }
      length += chunk.get(bytes, length, size);
    }

    /** Large bodies count against the common limit until their request has been answered. */
    private void grow(int capacity) {
      if (capacity > ALWAYS_ALLOWED_BYTES) {
        if (held == 0) {
          Request.addCompletionListener(request, failure -> heldBytes.addAndGet(-held));
        }
        long total = heldBytes.addAndGet(capacity - held);
        held = capacity;
        if (total > (long) LARGEST_AT_ONCE * maxBytes) {
          throw new ApiException(ErrorCode.OVERLOADED, "too many large requests are under way");
        }
      }
      bytes = Arrays.copyOf(bytes, capacity);
    }
  }
}
