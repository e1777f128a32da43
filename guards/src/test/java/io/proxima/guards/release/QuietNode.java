package io.proxima.guards.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.node.DataDirectory;
import io.proxima.cli.node.FullNode;
import io.proxima.cli.node.NodeConfig;
import io.proxima.node.branch.History;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.sdk.api.Json;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A node on a copy of a release's data, without peers or sequencers, so its ledger stands still.
 */
public final class QuietNode implements AutoCloseable {
  private final FullNode node;

  public QuietNode(Release release, Path scratch) throws IOException {
    ServerSettings api = ServerSettings.on("127.0.0.1", 0);
    node =
        FullNode.start(
            DataDirectory.openExisting(release.copyData(scratch)),
            new NodeConfig(
                release.genesis(),
                api.withLimits(api.limits().withRequestsPerSecond(0)),
                Optional.empty(),
                NodeSettings.ARCHIVE,
                List.of(),
                Optional.empty()));
    CompletableFuture.anyOf(node.explorer().caughtUp(), node.stopped()).join();
  }

  public boolean listensOn(String host, int port) {
    return Set.of("localhost", "127.0.0.1").contains(host) && port == node.uri().getPort();
  }

  History history() {
    return node.node().history();
  }

  public JsonNode call(Object call) throws IOException {
    return Json.read(post(Json.write(call).getBytes(UTF_8)), JsonNode.class);
  }

  /** Sends any bytes as a JSON-RPC message, without the admin token. */
  public String post(byte[] message) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) node.uri().resolve("/rpc").toURL().openConnection(Proxy.NO_PROXY);
    http.setRequestProperty("Content-Type", "application/json");
    http.setDoOutput(true);
    http.getOutputStream().write(message);
    try (InputStream answer =
        http.getResponseCode() < 400 ? http.getInputStream() : http.getErrorStream()) {
      return new String(answer.readAllBytes(), UTF_8);
    }
  }

  @Override
  public void close() {
    node.close();
  }
}
