package io.proxima.guards.fuzz;

import io.proxima.guards.release.QuietNode;
import io.proxima.guards.release.Release;
import io.proxima.ledger.Ledger;
import io.proxima.node.snapshot.SnapshotTarget;
import io.proxima.node.transport.FrameTarget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The targets by name, on the newest release's ledger. */
final class Targets implements AutoCloseable {
  static final List<String> NAMES =
      List.of(
          "transaction",
          "source",
          "bytecode",
          "frame",
          "snapshot",
          "address",
          "cursor",
          "json-rpc");

  private final Release release = Release.newest();
  private final Ledger ledger = Ledger.of(release.genesis());
  private final Path scratch;
  private QuietNode node;

  Targets(Path scratch) throws IOException {
    this.scratch = scratch;
  }

  Target named(String name) throws IOException {
    return switch (name) {
      case "transaction" -> new TransactionTarget(ledger, release.spends());
      case "source" -> new SourceTarget(ledger);
      case "bytecode" -> new BytecodeTarget(ledger, release.spends());
      case "frame" -> new FrameTarget(ledger, release.spends().get(0).transaction());
      case "snapshot" -> new SnapshotTarget(ledger, release.file("state.snapshot"));
      case "address" -> new AddressTarget();
      case "cursor" -> new CursorTarget(new JsonRpcTarget(node(), release));
      case "json-rpc" -> new JsonRpcTarget(node(), release);
      default -> throw new IllegalArgumentException("the targets are " + NAMES + ", not " + name);
    };
  }

  QuietNode node() throws IOException {
    if (node == null) {
      node = new QuietNode(release, scratch);
    }
    return node;
  }

  boolean isOwnNode(String host, int port) {
    return node != null && node.listensOn(host, port);
  }

  @Override
  public void close() {
    if (node != null) {
      node.close();
    }
  }
}
