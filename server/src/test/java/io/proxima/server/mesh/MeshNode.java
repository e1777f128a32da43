package io.proxima.server.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.explorer.Explorer;
import io.proxima.explorer.status.TransactionStatus;
import io.proxima.explorer.view.At;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.branch.Theta;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.runtime.RunningNode;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.server.ApiServer;
import io.proxima.server.Backend;
import io.proxima.server.TestNode;
import io.proxima.server.http.WebServer;
import io.proxima.server.settings.RequestLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A node and an offline server. The genesis has every kind of account, is too large for one answer,
 * and is some slots old when its sequencer starts.
 */
final class MeshNode implements AutoCloseable {
  static final PrivateKey ALICE = TestNode.key("alice");
  static final PrivateKey BOB = TestNode.key("bob");
  static final ChainId SEQUENCER = Genesis.chainId(0);
  static final Amount COIN = Amount.prox(10_000);
  static final Amount FEE = SequencerTerms.defaults().minimumFee();

  static final OutputId PLAIN = Genesis.outputId(1);
  static final OutputId UNLOCKED = Genesis.outputId(2);
  static final OutputId STILL_LOCKED = Genesis.outputId(3);
  static final OutputId SPARE = Genesis.outputId(4);
  static final OutputId ALSO_UNLOCKED = Genesis.outputId(5);

  private static final int CROWD = 20_500;

  private final RunningNode node;
  private final Explorer explorer;
  private final ApiServer server = ApiServer.bind(TestNode.settings());
  private final WebServer offlineServer = WebServer.bind(TestNode.settings());
  final MeshClient online;
  final MeshClient offline;

  MeshNode(Path directory) throws IOException {
    PrivateKey operator = TestNode.key("operator");
    SequencerSettings sequencer =
        new SequencerSettings("only", SEQUENCER, operator, SequencerTerms.defaults());
    node =
        RunningNode.start(
            genesis(operator),
            new NodeSettings(
                directory.resolve("ledger"), NodeSettings.ARCHIVE, false, List.of(sequencer)));
    explorer = Explorer.open(node, directory.resolve("index"));
    server.start(new Backend(node, explorer, null, null, directory, true));
    offlineServer.start(List.of(Mesh.offline(node.ledger(), offlineServer, RequestLimits.DEFAULT)));
    online = new MeshClient(server.uri(), node.ledger().id().toHex());
    offline = new MeshClient(offlineServer.uri(), online.network());
    explorer.caughtUp().join();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> explorer.branches().resolve(At.FINAL).slot() > 0);
  }

  Ledger ledger() {
    return node.ledger();
  }

  void awaitFinal(JsonNode transactionIdentifier) {
    TransactionId id = TransactionId.fromHex(transactionIdentifier.get("hash").asText());
    TransactionStatus.State goal = TransactionStatus.State.FINAL;
    assertThat(explorer.statuses().await(id, Theta.DEFAULT, goal, Duration.ofMinutes(2)).join())
        .map(TransactionStatus::state)
        .contains(goal);
  }

  @Override
  public void close() {
    offlineServer.close();
    server.close();
    explorer.close();
    node.close();
  }

  private static Genesis genesis(PrivateKey operator) {
    Address alice = ALICE.address();
    List<Output> outputs =
        new ArrayList<>(
            List.of(
                Outputs.address(alice, COIN),
                Output.of(COIN, new AddressLock(alice), new Timelock(2)),
                Output.of(COIN, new AddressLock(alice), new Timelock(1_000_000)),
                Outputs.address(alice, COIN),
                Output.of(COIN, new AddressLock(alice), new Timelock(3)),
                Output.of(COIN, new DeadlineLock(alice, BOB.address(), 4)),
                Outputs.chainOrigin(alice, COIN),
                Outputs.toChain(Genesis.chainId(7), COIN),
                Outputs.delegation(alice, SEQUENCER, COIN, 12, 500)));
    outputs.addAll(
        Collections.nCopies(
            CROWD, Outputs.address(TestNode.key("crowd").address(), Amount.prox(1))));
    Constants constants = Constants.devnet(3);
    Amount rest =
        outputs.stream().map(Output::amount).reduce(constants.initialSupply(), Amount::minus);
    GenesisBuilder builder =
        Genesis.builder(constants, Instant.now().minusMillis(5 * constants.slotMillis()))
            .sequencer("only", operator.publicKey(), rest, FEE);
    outputs.forEach(builder::output);
    return builder.build();
  }
}
