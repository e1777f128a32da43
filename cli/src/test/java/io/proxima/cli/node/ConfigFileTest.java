package io.proxima.cli.node;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Keys;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.Amount;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  private static final String SECRET = "correct-horse-battery-staple";
  private static final String CONFIG =
      """
      genesisFile: genesis.yaml
      dataDirectory: data
      retainedSlots: all
      api:
        port: 0
        apiKeysFile: api-keys.txt
        limits:
          maxBatchCalls: 7
      peering:
        port: 0
        peers: []
        peerExchange: no
      sequencers:
        - name: alpha
          keyFile: alpha.pem
          feelessThreshold: 1_000
      """;

  @TempDir Path directory;

  @BeforeEach
  void makeFiles() throws IOException {
    GenesisFile.create(directory.resolve("genesis.yaml"), genesis(Instant.EPOCH));
    KeyFile.createUnencrypted(directory.resolve("alpha.pem"), Keys.of("alpha"));
    KeyFile.createUnencrypted(directory.resolve("other.pem"), Keys.of("other"));
    Files.writeString(directory.resolve("api-keys.txt"), "# Ours\r\n" + SECRET + " \r\n\r\n");
    Files.writeString(directory.resolve("empty.txt"), "");
  }

  @Test
  void settingsArriveAndPathsStartAtTheFile() throws IOException {
    ConfigFile read = ConfigFile.read(save(CONFIG));

    NodeConfig config = read.config();
    assertThat(read.dataDirectory()).isEqualTo(directory.resolve("data"));
    assertThat(config.retainedSlots()).isEqualTo(NodeSettings.ARCHIVE);
    assertThat(config.api().isOnLoopback()).isTrue();
    assertThat(config.api().apiKeys()).containsExactly(SECRET);
    assertThat(config.api().limits().maxBatchCalls()).isEqualTo(7);
    assertThat(config.peering().orElseThrow().peerExchange()).isFalse();
    SequencerSettings alpha = config.sequencers().get(0);
    assertThat(alpha.chainId()).isEqualTo(Genesis.chainId(0));
    assertThat(alpha.terms().minimumFee()).isEqualTo(Amount.prox(2));
    assertThat(alpha.terms().feelessFrom()).contains(Amount.prox(1_000));
    assertThat(config.toString()).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dataDirectory    | dataDir                      | line 2: unknown key 'dataDir'
          Slots: all       | Slots: some                  | line 3: retainedSlots: 'some' is not a whole number
          port: 0          | port: 70000                  | line 5: api.port: '70000' is not
          port: 0          | host: localhost:80           | line 5: api.host: expected an interface without a port
          '  port: 0'      | '\tport: 0'                  | line 5: not valid YAML: indent with spaces
          api-keys.txt     | correct-horse-battery-staple | line 6: api.apiKeysFile: this names no readable file
          api-keys.txt     | '"correct-horse-battery-staple' | not valid YAML
          api-keys.txt     | ''                           | line 6: api.apiKeysFile: the value is missing
          ': api-keys'     | ':\u00a0api-keys'            | line 6: a no-break space
          api-keys.txt     | empty.txt                    | line 6: api.apiKeysFile: the file has no key
          Calls: 7         | Calls: 0                     | line 8: api.limits.maxBatchCalls: must be between
          []               | localhost                    | line 11: peering.peers: expected a list
          []               | '["localhost:x"]'            | line 11: peering.peers:
          peerExchange: no | maxInbound: 9999             | line 12: peering.maxInbound: must be from 0
          name: alpha      | name: beta                   | line 14: sequencers: the genesis has no sequencer 'beta'
          alpha.pem        | other.pem                    | line 15: sequencers.keyFile: this is not the key
          feelessThreshold: 1_000 | passphrase: correct-horse-battery-staple | line 16: sequencers: unknown key 'passphrase'
          """)
  void aMistakeIsNamedWithItsLineAndNoSecret(String before, String after, String complaint)
      throws IOException {
    Path file = save(CONFIG.replace(before, after));
    assertThat(proxima("node", "--check", "--config", file).failed(ExitCode.BAD_INPUT))
        .contains(complaint)
        .doesNotContain(SECRET);
  }

  @Test
  void theSampleInDeployIsValid() throws IOException {
    ConfigFile read = ConfigFile.read(save(Files.readString(Path.of("../deploy/node.yaml"))));
    assertThat(read.config().api().port()).isEqualTo(ServerSettings.DEFAULT_PORT);
  }

  @Test
  void theDirectoryOfAnotherLedgerIsLeftAlone() throws IOException {
    Path data = directory.resolve("data");
    Genesis other = genesis(Instant.EPOCH.plusSeconds(1));
    GenesisFile.create(data.resolve("genesis.yaml"), other);

    assertThat(proxima("node", "--config", save(CONFIG)).failed(ExitCode.FAILED))
        .contains("holds another ledger, " + other.id());
    assertThat(proxima("devnet", "--data-dir", data, "--port", 0).failed(ExitCode.FAILED))
        .contains("not a devnet");
    assertThat(GenesisFile.read(data.resolve("genesis.yaml"))).isEqualTo(other);
    assertThat(data.resolve("ledger")).doesNotExist();
  }

  private static Genesis genesis(Instant start) {
    Constants constants = Constants.defaults();
    return Genesis.builder(constants, start)
        .sequencer("alpha", Keys.of("alpha"), constants.initialSupply(), Amount.prox(2))
        .build();
  }

  private Path save(String text) throws IOException {
    return Files.writeString(directory.resolve("node.yaml"), text);
  }
}
