package io.proxima.guards.release;

import static io.proxima.guards.release.Commands.succeed;

import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.key.KeyFile;
import io.proxima.cli.key.Passphrase;
import io.proxima.guards.surface.Surface;
import io.proxima.guards.surface.Surfaces;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Bytes;
import io.proxima.node.branch.History;
import io.proxima.node.transport.NodeId;
import io.proxima.node.transport.NodeIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Uses this release as a user would, and keeps everything that it writes. */
public final class Recorder {
  private final Release release;
  private final Path scratch;

  private Recorder(Release release, Path scratch) {
    this.release = release;
    this.scratch = scratch;
  }

  /** Takes the release's new folder, and one to work in. */
  public static void main(String[] arguments) throws Exception {
    Release release = new Release(Files.createDirectories(Path.of(arguments[0])));
    Recorder recorder = new Recorder(release, Path.of(arguments[1]));
    for (Map.Entry<String, Surface> surface : Surfaces.current(recorder.scratch).entrySet()) {
      Files.writeString(release.file(surface.getKey()), surface.getValue().toString());
    }
    Folders.copy(Path.of("src/test/handwritten"), release.folder());
    recorder.recordKeys();
    recorder.recordDevnet();
    recorder.recordHistory();
  }

  private void recordKeys() throws IOException {
    KeyFile.createUnencrypted(release.file("plain.pem"), Release.OWNER);
    KeyFile.create(release.file("encrypted.pem"), Release.OWNER, Passphrase.of(Release.PASSPHRASE));
    NodeId id = NodeIdentity.loadOrCreate(release.file("node.key")).id();
    Files.writeString(release.file("node-id.txt"), id + "\n");
  }

  private void recordDevnet() throws IOException {
    Path data = scratch.resolve("devnet");
    Path key = release.file("plain.pem");
    try (Devnet devnet = Devnet.start("--data-dir=" + data, "--port=0", "--sequencers=1")) {
      String node = "--node=" + devnet.uri();
      String shop = Release.SHOP.toBech32("prxd");
      Path payout =
          Files.writeString(
              release.file("payout.csv"), "address,amount,memo\n%s,12.5,naïve\n".formatted(shop));
      Path unsigned = release.file("unsigned.json");
      Path signed = release.file("signed.json");
      succeed("wallet", "faucet", node, "--key", key);
      succeed("wallet", "pay", payout, node, "--key", key, "--yes");
      succeed("wallet", "chain", "create", 10, "--data=cafe", node, "--key", key);
      succeed("wallet", "delegation", "create", Genesis.chainId(0), 50, node, "--key", key);
      String from = "--from=" + Release.OWNER.publicKey();
      succeed("wallet", "build", "send", shop, 2, node, from, "--out", unsigned);
      succeed("wallet", "sign", unsigned, "--key", key, "--out", signed, "--yes");
      succeed("wallet", "submit", signed, node);
    }
    succeed("snapshot", "create", "--data-dir", data);
    Files.copy(Folders.files(data.resolve("snapshots")).get(0), release.file("state.snapshot"));
    // Opening a database moves its write-ahead log into tables, which are smaller.
    succeed("db", "verify", "--data-dir", data);
    Folders.copy(data.resolve("ledger"), release.file("data/ledger"));
    Folders.copy(data.resolve("index"), release.file("data/index"));
    Files.copy(data.resolve("genesis.yaml"), release.file("data/genesis.yaml"));
    Files.write(release.file("genesis.bin"), release.genesis().toArray());
  }

  private void recordHistory() throws IOException {
    try (QuietNode node = new QuietNode(release, scratch)) {
      Files.write(release.file("transactions.txt"), transactions(node.history()));
      Files.write(release.file("answers.jsonl"), new Interview(node).answers());
    }
  }

  private static List<String> transactions(History history) {
    return Stream.iterate(
            history.lineageAfter(0),
            Optional::isPresent,
            branch -> history.lineageAfter(branch.orElseThrow().slot()))
        .map(branch -> history.addedBy(branch.orElseThrow().id()).orElseThrow())
        .flatMap(added -> added.ids(null, 1_000).stream())
        .map(id -> history.transaction(id).orElseThrow())
        .map(valid -> new Spend(valid.transaction(), valid.consumed()))
        .map(spend -> spend.transaction().id() + " " + Bytes.wrap(spend.toArray()).toHex())
        .toList();
  }
}
