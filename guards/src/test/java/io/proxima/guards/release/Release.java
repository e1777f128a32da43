package io.proxima.guards.release;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.api.Json;
import java.io.IOException;
import java.lang.Runtime.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folder with what one release offered and wrote. */
public record Release(Path folder) {
  static final String PASSPHRASE = "a sample's passphrase";
  static final PrivateKey OWNER = PrivateKey.fromSeed(new byte[32]);
  static final Address SHOP = Address.fromHex("5a".repeat(32));

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("releases"))) {
      return folders
          .filter(Files::isDirectory)
          .sorted(Comparator.comparing(folder -> Version.parse(folder.getFileName().toString())))
          .map(Release::new)
          .toList();
    }
  }

  public static Release newest() throws IOException {
    return all().get(all().size() - 1);
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public Genesis genesis() {
    return GenesisFile.read(file("data/genesis.yaml"));
  }

  public List<Spend> spends() throws IOException {
    return Files.readAllLines(file("transactions.txt")).stream()
        .map(line -> Spend.parse(Bytes.fromHex(line.split(" ")[1]).toArray()))
        .toList();
  }

  /** Each has a JSON-RPC {@code call} and the {@code result} that it got. */
  public List<JsonNode> answers() throws IOException {
    return Files.readAllLines(file("answers.jsonl")).stream()
        .map(line -> Json.read(line, JsonNode.class))
        .toList();
  }

  /** Opening a database changes it, so tests work on copies. */
  public Path copyData(Path parent) throws IOException {
    Path copy = parent.resolve("data");
    Folders.copy(file("data"), copy);
    return copy;
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
