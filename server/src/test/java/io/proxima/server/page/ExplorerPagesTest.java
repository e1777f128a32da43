package io.proxima.server.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.server.http.WebServer;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerPagesTest {
  private static final Path RESOURCES = Path.of("src/main/resources");
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static WebServer server;

  @BeforeAll
  static void start() throws IOException {
    server = WebServer.bind(ServerSettings.on("127.0.0.1", 0));
    server.start(List.of(ExplorerPages.mount()));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/tangle", "/branches/", "/branches/latest", "/search?q=7"})
  void everyPageIsTheDocumentUnderAStrictPolicy(String path) throws Exception {
    HttpResponse<String> page = get(path, "Accept", "*/*");

    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.body()).contains("<title>Proxima explorer</title>");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "require-trusted-types-for 'script'")
        .doesNotContain("unsafe", "http", "*");
  }

  @Test
  void everyFileOfTheExplorerIsServed() throws Exception {
    try (Stream<Path> tree = Files.walk(RESOURCES.resolve("explorer"))) {
      List<Path> files =
          tree.filter(Files::isRegularFile).filter(file -> !file.endsWith("index.html")).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        String path = "/" + RESOURCES.toUri().relativize(file.toUri());
        assertThat(get(path, "Accept", "*/*").body()).as(path).isEqualTo(Files.readString(file));
      }
    }
  }

  @Test
  void aFileIsSentAgainOnlyIfItHasChanged() throws Exception {
    String tag =
        get("/explorer/main.js", "Accept", "*/*").headers().firstValue("ETag").orElseThrow();

    assertThat(get("/explorer/main.js", "If-None-Match", tag).statusCode()).isEqualTo(304);
    assertThat(get("/explorer/router.js", "If-None-Match", tag).statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/v2/ledger", "/explorer/gone.js", "/explorer/../docs/start.js", "/explorer/view"})
  void anUnknownPathIsAProblemForAProgramAndAPageForAPerson(String path) throws Exception {
    HttpResponse<String> problem = get(path, "Accept", "*/*");
    HttpResponse<String> page = get(path, "Accept", "text/html,application/xhtml+xml,*/*;q=0.8");

    assertThat(List.of(problem.statusCode(), page.statusCode())).containsOnly(404);
    assertThat(problem.body()).contains("unknown_operation");
    assertThat(page.body()).startsWith("<!doctype html>");
  }

  private static HttpResponse<String> get(String path, String header, String value)
      throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(server.uri().resolve(path)).header(header, value).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
