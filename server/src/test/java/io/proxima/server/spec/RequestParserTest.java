package io.proxima.server.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RequestParserTest {
  @Test
  void aLongFieldNameIsRefused() {
    assertThat(RequestParser.parse(objectWithNameOf(256), 8).size()).isEqualTo(1);
    assertThatThrownBy(() -> RequestParser.parse(objectWithNameOf(257), 8))
        .hasMessageContaining("at most 256 bytes");
  }

  private static byte[] objectWithNameOf(int length) {
    return ("{\"" + "x".repeat(length) + "\":1}").getBytes(UTF_8);
  }
}
