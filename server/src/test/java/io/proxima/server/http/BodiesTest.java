package io.proxima.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.junit.jupiter.api.Test;

class BodiesTest {
  private long seconds;

  @Test
  void aBodyThatTricklesInIsCutOffAfterAMinute() {
    Bodies bodies = new Bodies(1000, () -> TimeUnit.SECONDS.toNanos(seconds));

    assertThat(bodies.read(aByteASecond(60)).join()).hasSize(60);
    assertThatThrownBy(bodies.read(aByteASecond(61))::join).hasMessageContaining("within 60 s");
  }

  private Request aByteASecond(long length) {
    long end = seconds + length;
    return (Request)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Request.class},
            (proxy, method, arguments) ->
                method.getName().equals("getLength")
                    ? length
                    : Content.Chunk.from(ByteBuffer.allocate(1), ++seconds == end));
  }
}
