package io.proxima.cli.mesh;

import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.ledger.Ledger;
import io.proxima.server.http.Mount;
import io.proxima.server.http.WebServer;
import io.proxima.server.mesh.Mesh;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima mesh offline}. */
@Command(
    name = "offline",
    description = "Serve the steps of Mesh construction that need no network, until Ctrl-C.")
final class OfflineCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--genesis",
      paramLabel = "FILE",
      required = true,
      description = "The ledger's genesis file.")
  Path genesis;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  String host = ServerSettings.DEFAULT_HOST;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port; 0 takes a free one (default: ${DEFAULT-VALUE}).")
  int port = 8639;

  @Override
  public Integer call() throws IOException, InterruptedException {
    ServerSettings settings = ServerSettings.on(host, port);
    Ledger ledger = Ledger.of(GenesisFile.read(genesis));
    try (WebServer web = WebServer.bind(settings)) {
      Mount mesh = Mesh.offline(ledger, web, settings.limits());
      web.start(List.of(mesh));
      spec.commandLine()
          .getOut()
          .printf(
              "Offline Mesh ready at %s%n  Network  %s%n",
              web.uri().resolve(mesh.path()), ledger.id());
      web.jetty().join();
    }
    return ExitCode.OK.status();
  }
}
