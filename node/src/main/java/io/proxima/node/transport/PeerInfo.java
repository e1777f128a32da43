package io.proxima.node.transport;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A peer that is connected, or a static one that is not.
 *
 * @param address with the peer's ID once that is known
 * @param session null while it is not connected
 * @param lastError why it is not connected, once there has been an attempt
 */
public record PeerInfo(
    PeerAddress address, boolean isStatic, @Nullable Session session, @Nullable String lastError) {

  /**
   * The present connection.
   *
   * @param roundTrip null until the first heartbeat is answered, like the clock offset
   * @param clockOffset the peer's clock minus ours
   */
  public record Session(
      boolean inbound,
      Instant since,
      @Nullable Duration roundTrip,
      @Nullable Duration clockOffset,
      long bytesSent,
      long bytesReceived) {}
}
