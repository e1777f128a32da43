package io.proxima.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.cli.Api;
import io.proxima.cli.Keys;
import io.proxima.cli.node.DataDirectory;
import io.proxima.cli.node.FullNode;
import io.proxima.cli.node.NodeConfig;
import io.proxima.cli.node.Parts;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.Submission;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.settings.ServerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Two linked nodes. Cut off, the minority makes branches that never become final. */
final class TwoNodes implements AutoCloseable {
  private static final Amount FEE = SequencerTerms.defaults().minimumFee();
  private static final int PAYERS = 10;

  private final Parts parts = new Parts();
  private final Genesis genesis;
  private int payers;
  final FullNode majority;
  final FullNode minority;

  TwoNodes(Path directory) throws IOException {
    GenesisBuilder builder =
        Genesis.builder(Constants.devnet(6), Instant.now())
            .sequencer("majority", Keys.of("majority"), Amount.prox(900_000_000), FEE)
            .sequencer("minority", Keys.of("minority"), Amount.prox(90_000_000), FEE);
    for (int i = 0; i < PAYERS; i++) {
      builder.pay(Keys.of("payer " + i).address(), Amount.prox(1_000_000));
    }
    genesis = builder.build();
    majority = start(directory.resolve("majority"), 0);
    minority = start(directory.resolve("minority"), 1);
    join();
  }

  void join() {
    minority.network().orElseThrow().add(majority.network().orElseThrow().address());
  }

  void cut() {
    minority.network().orElseThrow().drop(majority.network().orElseThrow().id().toString());
    await()
        .atMost(Api.PATIENCE)
        .until(() -> minority.network().orElseThrow().connectedCount() == 0);
  }

  /** Has a node's own sequencer include outputs of every kind, and returns the transaction's ID. */
  String payThrough(FullNode node) {
    PrivateKey payer = Keys.of("payer " + payers);
    IdentifiedOutput funds = genesis.outputs().get(2 + payers++);
    Address shop = Keys.of("shop").address();
    ChainId sequencer = Genesis.chainId(node.equals(majority) ? 0 : 1);
    Amount amount = Amount.prox(10_000);
    Transaction payment =
        new WalletBuilder(
                node.node().ledger(),
                payer.publicKey(),
                List.of(funds),
                new TagAlong(sequencer, FEE),
                node.node().now())
            .pay(shop, amount, Bytes.fromHex("00ff27"))
            .produce(Output.of(amount, new AddressLock(shop), new Timelock(1)))
            .produce(Output.of(amount, new AddressLock(shop), new Timelock(1_000_000)))
            .produce(Output.of(amount, new DeadlineLock(shop, payer.address(), 1_000_000)))
            .produce(Outputs.toChain(sequencer, amount))
            .produce(Outputs.chainOrigin(shop, amount))
            .produce(Outputs.delegation(shop, sequencer, amount, 12, 500))
            .produce(Outputs.delegation(shop, sequencer, amount, 12, 1000))
            .build()
            .unsigned()
            .sign(node.node().ledger(), payer);
    assertThat(node.node().submit(List.of(payment)).join())
        .singleElement()
        .isInstanceOf(Submission.Accepted.class);
    String id = payment.id().toHex();
    await()
        .atMost(Api.PATIENCE)
        .untilAsserted(() -> assertThat(new Api(node.uri()).status(id)).isIn("included", "final"));
    return id;
  }

  @Override
  public void close() {
    parts.close();
  }

  private FullNode start(Path directory, int position) throws IOException {
    String name = directory.getFileName().toString();
    FullNode node =
        FullNode.start(
            DataDirectory.open(directory),
            new NodeConfig(
                genesis,
                ServerSettings.on(ServerSettings.DEFAULT_HOST, 0),
                Optional.of(
                    TransportSettings.onLoopback(DataDirectory.nodeKeyIn(directory), 0, List.of())),
                NodeSettings.ARCHIVE,
                List.of(
                    new SequencerSettings(
                        name, Genesis.chainId(position), Keys.of(name), SequencerTerms.defaults())),
                Optional.empty()));
    parts.add(node).explorer().caughtUp().join();
    return node;
  }
}
