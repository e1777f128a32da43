package io.proxima.server.jsonrpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.jetty.websocket.api.exceptions.CloseException;
import org.junit.jupiter.api.Test;

class IncomingMessageTest {
  private static final int MAX_BYTES = 100_000;
  private static final String LARGE = "x".repeat(MAX_BYTES);

  private final AtomicLong heldByAll = new AtomicLong();

  @Test
  void unfinishedMessagesOfAllSocketsShareOneLimit() {
    List<IncomingMessage> sockets = Stream.generate(this::socket).limit(16).toList();
    sockets.forEach(socket -> socket.append(LARGE, false));

    assertThatThrownBy(() -> socket().append(LARGE, false))
        .isInstanceOfSatisfying(
            CloseException.class, e -> assertThat(e.getStatusCode()).isEqualTo(1013));
    assertThat(socket().append("{}", true)).asString().isEqualTo("{}");

    assertThat(sockets.get(0).append("", true)).hasSize(MAX_BYTES);
    sockets.forEach(IncomingMessage::discard);
    assertThat(heldByAll).hasValue(0);
  }

  @Test
  void aLargeMessageMayNotStayUnfinished() {
    IncomingMessage socket = socket();
    socket.append(LARGE, false);

    assertThat(Stream.generate(socket::isOverdue).limit(4))
        .containsExactly(false, false, false, true);
  }

  private IncomingMessage socket() {
    return new IncomingMessage(MAX_BYTES, heldByAll);
  }
}
