package io.proxima.guards.release;

import static io.proxima.guards.release.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.genesis.GenesisFile;
import io.proxima.cli.node.ConfigFile;
import io.proxima.cli.node.NodeConfig;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.transport.PeerAddress;
import io.proxima.server.settings.RequestLimits;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A configuration or a plan that was written for a release still means the same. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.proxima.guards.release.Release#all")
class HandwrittenFilesTest {
  @Parameter Release release;

  @Test
  void everyKeyOfAConfigurationHasItsEffect() {
    NodeConfig config = ConfigFile.read(release.file("node.yaml")).config();

    assertThat(config.retainedSlots()).isEqualTo(NodeSettings.ARCHIVE);
    assertThat(config.api())
        .extracting("host", "port", "apiKeys", "corsOrigins", "allowedHosts", "tls.password")
        .containsExactly(
            "localhost",
            8001,
            Set.of("sample-key-of-the-shop"),
            Set.of("https://shop.example"),
            Set.of("node.example"),
            Release.PASSPHRASE);
    assertThat(config.api().limits()).isEqualTo(new RequestLimits(2048, 9, 10, 11, 12, 130, 14));
    assertThat(config.peering().orElseThrow())
        .extracting("host", "port", "peers", "peerExchange", "maxInbound", "maxOutbound")
        .containsExactly(
            "localhost", 9001, List.of(PeerAddress.parse("127.0.0.1:9002")), false, 3, 4);
    assertThat(config.sequencers())
        .singleElement()
        .returns(Release.OWNER.address(), sequencer -> sequencer.controller().address())
        .extracting("name", "chainId", "terms")
        .containsExactly(
            "sample",
            ChainId.fromHex("ab".repeat(32)),
            new SequencerTerms(Amount.parseProx("0.25"), 70, Optional.of(Amount.prox(1000)), true));
  }

  @Test
  void theLeastConfigurationStaysEnoughAndOnLoopback() {
    NodeConfig config = ConfigFile.read(release.file("least-node.yaml")).config();

    assertThat(List.of(config.api(), config.peering().orElseThrow()))
        .flatExtracting("host", "port")
        .containsExactly("127.0.0.1", 8640, "127.0.0.1", 9640);
  }

  @Test
  void aPlanFoundsTheLedgerThatItDescribes(@TempDir Path scratch) {
    Path file = scratch.resolve("genesis.yaml");
    succeed("genesis", "create", release.file("plan.yaml"), "--out", file);
    Genesis genesis = GenesisFile.read(file);

    assertThat(genesis.start()).isEqualTo("2030-01-31T12:00:00Z");
    assertThat(genesis.constants().tickMillis()).isEqualTo(10);
    assertThat(genesis.outputs())
        .map(IdentifiedOutput::amount)
        .containsExactly(Amount.prox(999_999_900), Amount.prox(50), Amount.prox(50));
  }
}
