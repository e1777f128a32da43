package io.proxima.node.transport;

import static io.proxima.node.transport.TestPeer.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.GenesisBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.SequencerTerms;
import io.proxima.node.Submission;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.runtime.NodeSettings;
import io.proxima.node.runtime.RunningNode;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.SnapshotServer;
import io.proxima.node.snapshot.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whole nodes on real sockets, real databases and the real clock. */
class RunningNodesTest extends OnLoopback {
  private static final Constants CONSTANTS = Constants.devnet(3);
  private static final Amount FEE = SequencerTerms.defaults().minimumFee();
  private static final PrivateKey KEY = Samples.KEY;

  private Genesis genesis;
  private Ledger ledger;

  private record Member(RunningNode node, PeerNetwork network) implements AutoCloseable {
    History history() {
      return node.history();
    }

    Branch finalBranch() {
      return history().branch(history().head().finalAt(Theta.DEFAULT)).orElseThrow();
    }

    Optional<Branch> finalised(Transaction transaction) {
      return history().includedBy(transaction.id(), finalBranch());
    }

    void submit(Transaction transaction) {
      assertThat(node.submit(List.of(transaction)).join())
          .singleElement()
          .isInstanceOf(Submission.Accepted.class);
    }

    @Override
    public void close() {
      network.close();
      node.close();
    }
  }

  @Test
  void theLargestTransactionIsGossipedAndBothNodesAgree() throws IOException {
    found(95);
    Member sequencer = start("a", List.of(0));
    Member access = start("b", List.of(), sequencer);
    await(() -> access.finalBranch().slot() > 0);

    Transaction largest = largest(coin(0), access.node.now());
    assertThat(largest.size()).isEqualTo(CONSTANTS.maxTransactionBytes());
    access.submit(largest);
    assertAgreementAfter(largest, sequencer, access);
  }

  @Test
  @Tag("slow")
  void aNodeJoinsFromAPeersSnapshotThoughAConeReachesBelowIt() throws IOException {
    found(95);
    Member old = start("a", List.of(0));
    await(() -> old.finalBranch().slot() > 0);
    Transaction included = pay(coin(0), old.node.now());
    old.submit(included);
    // Both are older than the snapshot, but neither is in it.
    Transaction late = pay(included.output(0), included.timestamp().plusTicks(25));
    Transaction later = pay(late.output(0), late.timestamp().plusTicks(25));
    await(() -> old.finalised(included).isPresent());
    long after = Math.max(old.finalBranch().slot(), later.slot() + 1);
    await(() -> old.finalBranch().predecessorId().slot() >= after);

    TransactionId trusted = old.finalBranch().id();
    SnapshotFile file =
        Snapshots.fetch(ledger, List.of(old.network.address()), trusted, directory, Progress.NONE);
    Snapshots.restore(genesis, file.path(), trusted, directory.resolve("b"), Progress.NONE);
    old.submit(late);
    old.submit(later);
    await(() -> old.finalised(later).isPresent());
    Member joined = start("b", List.of(), old);

    assertAgreementAfter(later, old, joined);
    assertThat(joined.history().first().id()).isEqualTo(file.summary().branchId());
    assertThat(joined.history().first().slot()).isGreaterThan(later.slot());
    assertThat(joined.finalised(included)).isEqualTo(old.finalised(included));
    TransactionId next = joined.finalBranch().id();
    await(() -> old.finalBranch().slot() >= next.slot());
    assertThat(snapshotOf(joined, next, "of-b"))
        .hasSameBinaryContentAs(snapshotOf(old, next, "of-a"));
  }

  @Test
  @Tag("slow")
  void threeSequencersAgreeAndOneComesBackAfterAStop() throws IOException {
    found(45, 35, 15);
    Member a = start("a", List.of(0));
    Member b = start("b", List.of(1), a);
    Member c = start("c", List.of(2), b);
    await(() -> c.finalBranch().slot() > 0);
    Transaction first = pay(coin(0), c.node.now());
    c.submit(first);
    assertAgreementAfter(first, a, b, c);

    c.close();
    Transaction missed = pay(coin(1), b.node.now());
    b.submit(missed);
    assertAgreementAfter(missed, a, b);
    assertAgreementAfter(missed, a, b, start("c", List.of(2), a));
  }

  @Test
  @Tag("slow")
  void aNodeFromTheGenesisGetsPastAPeerThatStartedFromASnapshot() throws IOException {
    found(95);
    Member old = start("a", List.of(0));
    await(() -> old.finalBranch().slot() > 0);
    Transaction early = pay(coin(0), old.node.now());
    old.submit(early);
    await(
        () ->
            old.finalised(early)
                .filter(by -> old.finalBranch().slot() > by.slot() + 8)
                .isPresent());
    TransactionId trusted = old.finalBranch().id();
    Snapshots.restore(
        genesis, snapshotOf(old, trusted, "of-a"), trusted, directory.resolve("b"), Progress.NONE);
    Member restored = start("b", List.of(), old);
    await(() -> restored.finalBranch().slot() > trusted.slot());

    // It is told of the old node by peer exchange.
    assertAgreementAfter(early, old, restored, start("c", List.of(), restored));
  }

  private void assertAgreementAfter(Transaction transaction, Member... members) {
    await(() -> members[0].finalised(transaction).isPresent());
    Branch branch = members[0].finalBranch();
    for (Member member : members) {
      await(() -> member.finalBranch().slot() >= branch.slot());
      assertThat(member.history().lineageAtOrBefore(branch.slot())).contains(branch);
      assertThat(member.history().stateRoot(branch.id()))
          .contains(members[0].history().stateRoot(branch.id()).orElseThrow());
      assertThat(member.network.banCount()).isZero();
    }
  }

  /** Gives each sequencer its percentage of the supply, and the rest to two coins. */
  private void found(int... shares) {
    long percent = CONSTANTS.initialSupply().units() / 100;
    GenesisBuilder builder = Genesis.builder(CONSTANTS, Instant.now());
    IntStream.of(shares)
        .forEach(share -> builder.sequencer("s" + share, KEY, Amount.of(share * percent), FEE));
    Amount coin = Amount.of((100 - IntStream.of(shares).sum()) * percent / 2);
    genesis = builder.pay(KEY.address(), coin).pay(KEY.address(), coin).build();
    ledger = Ledger.of(genesis);
  }

  private IdentifiedOutput coin(int index) {
    return genesis.outputs().get(genesis.sequencerIds().size() + index);
  }

  private Member start(String name, List<Integer> chains, Member... peers) throws IOException {
    List<SequencerSettings> sequencers =
        chains.stream()
            .map(
                i ->
                    new SequencerSettings(name, Genesis.chainId(i), KEY, SequencerTerms.defaults()))
            .toList();
    RunningNode node =
        RunningNode.start(
            genesis,
            new NodeSettings(
                directory.resolve(name),
                NodeSettings.DEFAULT_RETAINED_SLOTS,
                peers.length > 0,
                sequencers));
    PeerAddress[] addresses =
        Stream.of(peers).map(peer -> peer.network.address()).toArray(PeerAddress[]::new);
    SnapshotServer snapshots = new SnapshotServer(node, directory.resolve("none"));
    return keep(
        new Member(
            node,
            PeerNetwork.start(
                ledger, settings(name + ".key", addresses), node.links(), snapshots)));
  }

  private Path snapshotOf(Member member, TransactionId trusted, String folder) {
    return Snapshots.create(
            ledger, member.history(), trusted, directory.resolve(folder), Progress.NONE)
        .path();
  }

  private Transaction pay(IdentifiedOutput coin, Timestamp at) {
    return pay(coin, at, List.of());
  }

  private Transaction pay(IdentifiedOutput coin, Timestamp at, List<Output> payments) {
    Amount spent = payments.stream().map(Output::amount).reduce(FEE, Amount::plus);
    TransactionBuilder builder =
        new TransactionBuilder(ledger, KEY.publicKey())
            .at(at.tick() == 0 ? at.plusTicks(1) : at)
            .consume(coin)
            .produce(Outputs.address(KEY.address(), coin.amount().minus(spent)))
            .produce(Outputs.tagAlong(Genesis.chainId(0), KEY.address(), FEE));
    payments.forEach(builder::produce);
    return builder.build().sign(ledger, KEY);
  }

  /** The most outputs, with memos that fill the transaction to the byte. */
  private Transaction largest(IdentifiedOutput coin, Timestamp at) {
    int count = CONSTANTS.maxOutputs() - 2;
    int least = 150;
    int room =
        CONSTANTS.maxTransactionBytes()
            - pay(coin, at, Collections.nCopies(count, withMemo(least))).size();
    return pay(
        coin,
        at,
        IntStream.range(0, count).mapToObj(i -> withMemo(least + (room + i) / count)).toList());
  }

  private static Output withMemo(int length) {
    return Output.of(
        Amount.prox(10), new AddressLock(KEY.address()), new Memo(Bytes.wrap(new byte[length])));
  }
}
