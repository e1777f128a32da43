package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.sdk.ClientSettings;
import io.proxima.sdk.ProximaClient;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code proxima export postgres}. */
@Command(
    name = "postgres",
    description =
        "Follow a node's feed into PostgreSQL, until Ctrl-C. It resumes where it stopped.")
final class PostgresCommand implements Callable<Integer> {
  private static final int LARGEST_PAGE = 1_000;

  @Spec CommandSpec spec;

  // A list, since picocli would repeat a surplus argument in its error, password and all.
  @Parameters(
      paramLabel = "[DATABASE]",
      hideParamSyntax = true,
      description =
          "Such as postgresql://user@host:5432/name. By default PROXIMA_DATABASE. The password is"
              + " best left to PGPASSWORD or ~/.pgpass.")
  List<String> urls = new ArrayList<>();

  @Option(
      names = "--node",
      paramLabel = "URL",
      defaultValue = "${env:PROXIMA_NODE:-" + ClientSettings.DEFAULT_URL + "}",
      description =
          "The node (default: PROXIMA_NODE, or "
              + ClientSettings.DEFAULT_URL
              + "). PROXIMA_API_KEY holds its API key.")
  String node;

  @Option(
      names = "--schema",
      paramLabel = "NAME",
      description = "The schema to create and fill (default: ${DEFAULT-VALUE}).")
  String schema = "proxima";

  @Option(
      names = "--from",
      paramLabel = "BRANCH",
      description =
          "Where a new export starts: 0 for the genesis (the default), final, or a final branch's ID or slot.")
  String from = "0";

  @Option(names = "--final-only", description = "Write branches only once they are final.")
  boolean finalOnly;

  @Option(names = "--once", description = "Stop on having caught up, or at the first outage.")
  boolean once;

  @Option(
      names = "--page-size",
      paramLabel = "N",
      description = "The transactions to fetch at a time (default: ${DEFAULT-VALUE}).")
  int pageSize = LARGEST_PAGE;

  @Override
  public Integer call() {
    if (pageSize < 1 || pageSize > LARGEST_PAGE) {
      throw CommandException.badInput("--page-size must be between 1 and " + LARGEST_PAGE);
    }
    Database database = new Database(DatabaseUrl.parse(url(), System.getenv("PGPASSWORD")), schema);
    long slot =
        new Export(client(), database, new Export.Options(from, finalOnly, once, pageSize)).run();
    spec.commandLine().getOut().println("Exported up to slot " + slot + ".");
    return ExitCode.OK.status();
  }

  private String url() {
    String url = urls.isEmpty() ? System.getenv("PROXIMA_DATABASE") : urls.get(0);
    if (url == null || urls.size() > 1) {
      throw CommandException.badInput(
          "name one database, such as postgresql://user@host/name, as the argument or in PROXIMA_DATABASE");
    }
    return url;
  }

  private ProximaClient client() {
    ClientSettings settings = ClientSettings.of(node);
    String apiKey = System.getenv("PROXIMA_API_KEY");
    return new ProximaClient(
        apiKey == null || apiKey.isBlank() ? settings : settings.withApiKey(apiKey));
  }
}
