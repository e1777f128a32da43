package io.proxima.sdkgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecificationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"openapi.json,UTF-8", "openapi.json,UTF-16LE", "openapi.yaml,UTF-16LE"})
  void aFileIsReadAsWindowsSavesIt(String name, Charset charset) throws IOException {
    String text = "\ufeff" + resource(name).replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve(name), text, charset);
    assertThat(marked(Specification.read(file)).path("paths"))
        .isEqualTo(marked(Specification.bundled()).path("paths"));
  }

  @Test
  void aNodesUrlLeadsToItsDocument() throws IOException {
    byte[] document = resource("openapi.json").getBytes(StandardCharsets.UTF_8);
    HttpServer node = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    node.createContext(
        "/openapi.json",
        exchange -> {
          exchange.sendResponseHeaders(200, document.length);
          exchange.getResponseBody().write(document);
          exchange.close();
        });
    node.start();
    try {
      URI url = URI.create("http://127.0.0.1:" + node.getAddress().getPort() + "/");
      assertThat(marked(Specification.fetch(url))).isEqualTo(marked(Specification.bundled()));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Specification.fetch(url.resolve("docs")))
          .withMessageContaining("HTTP 404");
    } finally {
      node.stop(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3.0.3, 2.0, is not an OpenAPI 3 document",
    "buildTransfer, buildHouse, it has no buildTransfer",
    "#/components/schemas/Peer, other.json, refers to another document",
    "{, [, is neither JSON nor YAML"
  })
  void anUnusableDocumentIsRefused(String from, String to, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("x"), resource("openapi.json").replace(from, to));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Specification.read(file))
        .withMessageContaining(reason);
  }

  @Test
  void whatCouldHappenTwiceIsNotRepeatable() throws IOException {
    Map<String, Boolean> repeatable =
        marked(Specification.bundled()).path("paths").findParents("operationId").stream()
            .collect(
                Collectors.toMap(
                    operation -> operation.path("operationId").asText(),
                    operation -> operation.path("x-repeatable").asBoolean()));
    assertThat(repeatable)
        .containsEntry("requestFunds", false)
        .containsEntry("withdrawFromSequencer", false)
        .containsEntry("dropPeer", false)
        .containsEntry("submitTransaction", true)
        .containsEntry("listOutputs", true);
  }

  static String resource(String name) throws IOException {
    try (InputStream in = SpecificationTest.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static JsonNode marked(Specification specification) throws IOException {
    return new ObjectMapper().readTree(specification.forTemplates());
  }
}
