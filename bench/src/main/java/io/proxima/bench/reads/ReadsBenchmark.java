package io.proxima.bench.reads;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.bench.run.Api;
import io.proxima.bench.run.Figures;
import io.proxima.bench.run.Parallel;
import io.proxima.bench.run.Testnet;
import io.proxima.bench.run.Workspace;
import io.proxima.cli.progress.ProgressBars;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code proxima bench reads}. */
@Command(
    name = "reads",
    description =
        "Balances a second against a bare Jetty, and a large address against a small one.")
public final class ReadsBenchmark implements Callable<Integer> {
  private static final int CONNECTIONS = 16;
  private static final int ROUNDS = 5;
  private static final Duration ROUND = Duration.ofSeconds(3);
  private static final int SMALL = 100;
  private static final int LARGE = 100_000;
  private static final int ADDRESSES = 1_000;

  private record Contestant(String name, Api api, int connections, List<byte[]> requests) {}

  @Mixin final Figures figures = new Figures();

  @Override
  public Integer call() throws IOException {
    try (Workspace workspace = new Workspace();
        ProgressBars progress = new ProgressBars(figures.err())) {
      Api node = new Testnet(workspace, outputs()).start(1, 0).get(0).api();
      List<String> holders =
          IntStream.range(0, ADDRESSES).mapToObj(i -> address("holder", i)).toList();
      Api bare = bareServer(workspace, node, holders.get(0));
      List<byte[]> rest =
          holders.stream().map(address -> Connection.get(path(address, "balance"))).toList();
      List<byte[]> rpc =
          holders.stream().map(address -> Connection.post("/rpc", rpc(address))).toList();
      List<Contestant> contestants = new ArrayList<>();
      contestants.add(new Contestant("rest", node, CONNECTIONS, rest));
      contestants.add(new Contestant("bareRest", bare, CONNECTIONS, rest));
      contestants.add(new Contestant("jsonRpc", node, CONNECTIONS, rpc));
      contestants.add(new Contestant("bareJsonRpc", bare, CONNECTIONS, rpc));
      for (String size : List.of("small", "large")) {
        String address = address(size, 0);
        contestants.add(
            new Contestant(
                size + "Balance", node, 1, List.of(Connection.get(path(address, "balance")))));
        contestants.add(new Contestant(size + "Page", node, 1, pages(node, address)));
      }
      Map<String, Double> rates = race(contestants, progress);
      rates.forEach((name, rate) -> figures.put(name + "PerSecond", Math.round(rate)));
      ratio("restRatio", rates, "rest", "bareRest");
      ratio("jsonRpcRatio", rates, "jsonRpc", "bareJsonRpc");
      ratio("balanceLatencyRatio", rates, "smallBalance", "largeBalance");
      ratio("pageLatencyRatio", rates, "smallPage", "largePage");
    }
    figures.print();
    return 0;
  }

  /** Each contestant's best round; taking turns spreads warm-up and noise over all. */
  private static Map<String, Double> race(List<Contestant> contestants, ProgressBars progress)
      throws IOException {
    Map<String, Double> best = new LinkedHashMap<>();
    for (int turn = 0; turn < ROUNDS * contestants.size(); turn++) {
      Contestant contestant = contestants.get(turn % contestants.size());
      best.merge(contestant.name, rate(contestant), Math::max);
      progress.report("Rounds", turn + 1, (long) ROUNDS * contestants.size());
    }
    return best;
  }

  private static double rate(Contestant contestant) throws IOException {
    List<Connection> connections = new ArrayList<>();
    try {
      while (connections.size() < contestant.connections) {
        connections.add(new Connection(contestant.api));
      }
      return Parallel.rate(
          contestant.connections,
          ROUND,
          thread -> {
            SplittableRandom random = new SplittableRandom(thread);
            return () ->
                connections
                    .get(thread)
                    .call(contestant.requests.get(random.nextInt(contestant.requests.size())));
          });
    } finally {
      for (Connection connection : connections) {
        connection.close();
      }
    }
  }

  private void ratio(String name, Map<String, Double> rates, String above, String below) {
    figures.put(name, requireNonNull(rates.get(above)) / requireNonNull(rates.get(below)));
  }

  /** A request for each page of 100 of a complete walk. */
  private static List<byte[]> pages(Api node, String address) {
    List<byte[]> requests = new ArrayList<>();
    String first = path(address, "outputs?limit=" + SMALL);
    for (String next = first; next != null; ) {
      requests.add(Connection.get(next));
      JsonNode cursor = node.get(next).get("nextCursor");
      next = cursor == null ? null : first + "&cursor=" + cursor.asText();
    }
    return requests;
  }

  private static Api bareServer(Workspace workspace, Api node, String address) throws IOException {
    int port = Workspace.freePort();
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx2g",
            "-cp",
            System.getProperty("java.class.path"),
            BareServer.class.getName(),
            Integer.toString(port),
            node.send(path(address, "balance"), null).body().toUtf8(),
            node.send("/rpc", rpc(address).getBytes(StandardCharsets.UTF_8)).body().toUtf8());
    return workspace.start(java, port).awaitAnswer("/").api();
  }

  private static List<Output> outputs() {
    List<Output> outputs = new ArrayList<>();
    Amount each = Amount.prox(10);
    outputs.addAll(
        Collections.nCopies(SMALL, Outputs.address(Testnet.key("small", 0).address(), each)));
    outputs.addAll(
        Collections.nCopies(LARGE, Outputs.address(Testnet.key("large", 0).address(), each)));
    for (int i = 0; i < ADDRESSES; i++) {
      outputs.add(Outputs.address(Testnet.key("holder", i).address(), each));
    }
    outputs.add(
        Outputs.address(
            Testnet.key("rest", 0).address(), Testnet.FUNDS.minus(each.times(outputs.size(), 1))));
    return outputs;
  }

  private static String address(String role, int number) {
    return Testnet.key(role, number).address().toBech32(Constants.defaults().addressPrefix());
  }

  private static String path(String address, String resource) {
    return "/v1/addresses/" + address + "/" + resource;
  }

  private static String rpc(String address) {
    return "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"getBalance\",\"params\":{\"address\":\""
        + address
        + "\"}}";
  }
}
