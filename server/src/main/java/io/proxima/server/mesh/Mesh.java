package io.proxima.server.mesh;

import io.proxima.ledger.Ledger;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.server.building.TagAlongs;
import io.proxima.server.http.Mount;
import io.proxima.server.http.WebServer;
import io.proxima.server.operation.Services;
import io.proxima.server.settings.RequestLimits;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the Mesh API together, for a node or for a machine that has only the genesis. */
public final class Mesh {
  static final String PATH = "/mesh";

  private Mesh() {}

  public static Mount online(
      Services services, @Nullable PeerNetwork peers, WebServer web, RequestLimits limits) {
    Network network = new Network(services.ledger());
    FinalBranches branches = new FinalBranches(services.explorer());
    Map<String, Endpoint> endpoints = offlineEndpoints(network);
    Blocks blocks = new Blocks(services, branches);
    Balances balances = new Balances(services, branches);
    Mempool mempool = new Mempool(services, branches);
    OnlineConstruction construction =
        new OnlineConstruction(services, new TagAlongs(services.explorer()));
    NetworkStatus status = new NetworkStatus(services, branches, peers);
    endpoints.put("/network/status", Endpoint.of(request -> status.read()));
    endpoints.put("/block", Endpoint.of(blocks::block));
    endpoints.put("/block/transaction", Endpoint.of(blocks::transaction));
    endpoints.put("/account/balance", Endpoint.of(balances::balance));
    endpoints.put("/account/coins", balances::coins);
    endpoints.put("/mempool", request -> mempool.list());
    endpoints.put("/mempool/transaction", mempool::transaction);
    endpoints.put("/construction/metadata", construction::metadata);
    endpoints.put("/construction/submit", construction::submit);
    return mount(network, endpoints, "is not supported", web, limits);
  }

  public static Mount offline(Ledger ledger, WebServer web, RequestLimits limits) {
    Network network = new Network(ledger);
    return mount(network, offlineEndpoints(network), "is not served in offline mode", web, limits);
  }

  private static Map<String, Endpoint> offlineEndpoints(Network network) {
    Construction construction = new Construction(network.ledger());
    Map<String, Endpoint> endpoints = new HashMap<>();
    endpoints.put(Network.LIST, Endpoint.of(request -> network.list()));
    endpoints.put("/network/options", Endpoint.of(request -> network.options()));
    endpoints.put("/construction/derive", Endpoint.of(construction::derive));
    endpoints.put("/construction/preprocess", Endpoint.of(construction::preprocess));
    endpoints.put("/construction/payloads", Endpoint.of(construction::payloads));
    endpoints.put("/construction/parse", Endpoint.of(construction::parse));
    endpoints.put("/construction/combine", Endpoint.of(construction::combine));
    endpoints.put("/construction/hash", Endpoint.of(construction::hash));
    return endpoints;
  }

  private static Mount mount(
      Network network,
      Map<String, Endpoint> endpoints,
      String otherwise,
      WebServer web,
      RequestLimits limits) {
    return new Mount(
        PATH,
        Mount.Access.KEYED,
        new MeshHandler(network, endpoints, otherwise, web.bodies(), limits.maxJsonDepth()));
  }
}
