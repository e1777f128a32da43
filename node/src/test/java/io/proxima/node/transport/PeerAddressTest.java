package io.proxima.node.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeerAddressTest {
  @ParameterizedTest
  @CsvSource({
    "' Node.Example.org ', node.example.org:9640",
    "10.0.0.1:7, 10.0.0.1:7",
    "[::1]:9000, [::1]:9000",
    "[::1], [::1]:9640"
  })
  void readsWhatOperatorsWrite(String written, String canonical) {
    assertThat(PeerAddress.parse(written)).hasToString(canonical);
    assertThat(PeerAddress.parse("AB".repeat(32) + "@" + written.strip()))
        .hasToString("ab".repeat(32) + "@" + canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "'', is no peer address",
    "http://node:9640, is no peer address",
    "::1, IPv6 in brackets",
    "node:0, from 1 to 65535",
    "node:65536, from 1 to 65535",
    "a b:1, is no host name",
    "abc@node, a node ID is 64 hex digits"
  })
  void namesWhatIsWrong(String written, String problem) {
    assertThatThrownBy(() -> PeerAddress.parse(written)).hasMessageContaining(problem);
  }
}
