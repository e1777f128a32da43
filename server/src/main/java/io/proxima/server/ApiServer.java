package io.proxima.server;

import io.proxima.node.Node;
import io.proxima.server.call.Dispatcher;
import io.proxima.server.http.Mount;
import io.proxima.server.http.RestHandler;
import io.proxima.server.http.WebServer;
import io.proxima.server.jsonrpc.JsonRpc;
import io.proxima.server.jsonrpc.JsonRpcHandler;
import io.proxima.server.jsonrpc.WebSocketHandler;
import io.proxima.server.mesh.Mesh;
import io.proxima.server.monitoring.Health;
import io.proxima.server.monitoring.Metrics;
import io.proxima.server.operation.MilestoneLog;
import io.proxima.server.operation.Services;
import io.proxima.server.page.ExplorerPages;
import io.proxima.server.settings.RequestLimits;
import io.proxima.server.settings.ServerSettings;
import io.proxima.server.spec.ApiSpec;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A node's whole HTTP and WebSocket surface. Close it before the index and the node. */
public final class ApiServer implements AutoCloseable {
  private final ServerSettings settings;
  private final CompletableFuture<ApiSpec> spec;
  private final WebServer web;
  private final MilestoneLog milestones = new MilestoneLog();
  private @Nullable Node node;

  private ApiServer(ServerSettings settings) throws IOException {
    this.settings = settings;
    this.spec = CompletableFuture.supplyAsync(ApiSpec::new);
    this.web = WebServer.bind(settings);
  }

  /**
   * Takes the port, and prepares in the background while the caller opens the node.
   *
   * @throws IOException with one line for the operator, if the port or the TLS key is unusable
   */
  public static ApiServer bind(ServerSettings settings) throws IOException {
    return new ApiServer(settings);
  }

  public void start(Backend backend) throws IOException {
    node = backend.node();
    node.addListener(milestones);
    web.start(mounts(backend));
  }

  /** Where a client on this machine finds it. */
  public URI uri() {
    return web.uri();
  }

  @Override
  public void close() {
    web.close();
    if (node != null) {
      node.removeListener(milestones);
    }
  }

  private List<Mount> mounts(Backend backend) {
    RequestLimits limits = settings.limits();
    Services services = Services.of(backend.node(), backend.explorer(), web.workers());
    Dispatcher dispatcher =
        new Dispatcher(
            spec.join(),
            Implementations.of(backend, services, milestones, limits),
            web.workers(),
            limits.maxWaitingCalls());
    List<Mount> mounts = new ArrayList<>();
    mounts.add(
        new Mount(
            "/v1",
            Mount.Access.METERED,
            new RestHandler(dispatcher, web.bodies(), limits.maxJsonDepth())));
    mounts.add(
        new Mount(
            "/rpc",
            Mount.Access.KEYED,
            new JsonRpcHandler(new JsonRpc(dispatcher, limits), web.bodies())));
    mounts.add(
        new Mount(
            "/ws",
            Mount.Access.METERED,
            new WebSocketHandler(web.jetty(), spec.join(), dispatcher, limits)));
    mounts.add(
        new Mount(
            "/metrics",
            Mount.Access.METERED,
            new Metrics(backend.node(), backend.explorer(), backend.network(), dispatcher)));
    mounts.addAll(Health.mounts(backend.node(), backend.explorer()));

    mounts.add(Mesh.online(services, backend.network(), web, limits));
    mounts.addAll(Documents.mounts());
    mounts.add(ExplorerPages.mount());
    return mounts;
  }
}
