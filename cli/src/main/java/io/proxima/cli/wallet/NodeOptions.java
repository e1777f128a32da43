package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.ClientSettings;
import io.proxima.sdk.ProximaClient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which node to ask, and how sure to be. */
final class NodeOptions {
  @Option(
      names = "--node",
      paramLabel = "URL",
      defaultValue = "${env:PROXIMA_NODE:-" + ClientSettings.DEFAULT_URL + "}",
      description =
          "The node. By default PROXIMA_NODE, or "
              + ClientSettings.DEFAULT_URL
              + ". PROXIMA_API_KEY holds its API key, if it wants one.")
  private String url;

  @Option(
      names = "--ledger-id",
      paramLabel = "ID",
      defaultValue = "${env:PROXIMA_LEDGER_ID}",
      description = "Refuse a node of any other ledger. By default PROXIMA_LEDGER_ID.")
  private @Nullable Hash ledgerId;

  @Option(
      names = "--theta",
      paramLabel = "SHARE",
      description = "The share of the supply that makes a transaction final. By default 2/3.")
  private @Nullable Double theta;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      defaultValue = "300",
      description = "How long to wait for finality. By default 300.")
  private int timeoutSeconds;

  private @Nullable ProximaClient client;

  ProximaClient client() {
    if (client == null) {
      if (timeoutSeconds < 0) {
        throw CommandException.badInput("--timeout cannot be negative");
      }
      ClientSettings settings = ClientSettings.of(url);
      String apiKey = System.getenv("PROXIMA_API_KEY");
      settings = apiKey == null || apiKey.isBlank() ? settings : settings.withApiKey(apiKey);
      settings = ledgerId == null ? settings : settings.withLedgerId(ledgerId);
      client = new ProximaClient(theta == null ? settings : settings.withTheta(theta));
      client.ledger();
    }
    return client;
  }

  Duration timeout() {
    return Duration.ofSeconds(timeoutSeconds);
  }
}
