package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.TextFile;
import io.proxima.cli.node.DataDirectory;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.ProximaClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that the operator of a node gives to one of its sequencers. */
abstract class SequencerAdmin extends Action {
  private static final String TOKEN_VARIABLE = "PROXIMA_ADMIN_TOKEN";

  @Mixin private NodeOptions node;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description =
          "The node's data directory, for its admin token. Without it, "
              + TOKEN_VARIABLE
              + " is used.")
  private @Nullable Path dataDirectory;

  @Option(
      names = "--sequencer",
      paramLabel = "CHAIN",
      description = "Which sequencer, if the node runs several.")
  private @Nullable ChainId sequencer;

  abstract void run(ProximaClient admin, String sequencerId);

  @Override
  final void run() {
    String token = token();
    ProximaClient client = node.client();
    String id = sequencer == null ? onlySequencer(client) : sequencer.toString();
    Duration patience = node.timeout().isZero() ? client.settings().timeout() : node.timeout();
    run(new ProximaClient(client.settings().withAdminToken(token).withTimeout(patience)), id);
  }

  private String token() {
    String token =
        dataDirectory == null
            ? System.getenv(TOKEN_VARIABLE)
            : TextFile.read(DataDirectory.adminTokenIn(dataDirectory));
    if (token == null) {
      throw CommandException.badInput(
          "this needs the node's admin token: give --data-dir, or set " + TOKEN_VARIABLE);
    }
    return token.strip();
  }

  private static String onlySequencer(ProximaClient client) {
    List<String> ids = client.getNodeInfo().sequencerIds();
    if (ids.size() != 1) {
      throw CommandException.badInput(
          ids.isEmpty()
              ? "this node runs no sequencer"
              : "choose with --sequencer: " + String.join(", ", ids));
    }
    return ids.get(0);
  }
}
