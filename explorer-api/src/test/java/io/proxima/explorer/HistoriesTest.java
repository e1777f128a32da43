package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.FEE;
import static io.proxima.explorer.Block.FORTUNE;
import static io.proxima.explorer.Block.GENESIS;
import static io.proxima.explorer.Block.SEQUENCER;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.query.AddressEntry;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.query.ChainStep;
import io.proxima.explorer.query.ChainStep.Kind;
import io.proxima.explorer.query.Delegation;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.delegation.Freeze;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HistoriesTest {
  private static final Amount STAKE = Amount.prox(100);

  private final Rig rig = new Rig();

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void aPaymentShowsOnceOnEachSideWithItsNetChangeAndMemo() {
    Optional<Bytes> memo = Optional.of(Bytes.fromUtf8("invoice 7"));
    Draft draft = GENESIS.next();
    ValidTransaction payment =
        draft.create(ALICE, Outputs.address(CAROL.address(), STAKE, memo.get()));
    Block block = draft.seal();
    rig.follow(block.idle());

    assertThat(history(CAROL))
        .containsExactly(new AddressEntry(payment.id(), STAKE.units(), memo, block.id()));
    OutputId coin = payment.transaction().inputs().get(0);
    assertThat(history(ALICE))
        .containsExactly(
            new AddressEntry(payment.id(), -STAKE.plus(FEE).units(), memo, block.id()),
            new AddressEntry(
                coin.transactionId(), FORTUNE.units(), Optional.empty(), GENESIS.id()));
    assertThat(rig.outputs.find(coin, At.LATEST).value().get().spentBy()).contains(payment.id());
    assertThat(rig.outputs.find(coin, GENESIS.at()).value().get().spentBy()).isEmpty();
    assertThat(rig.outputs.find(payment.id().output(0), GENESIS.at()).value()).isEmpty();
    assertThat(rig.outputs.find(payment.id().output(3), At.LATEST).value()).isEmpty();
    assertThat(rig.outputs.find(payment.id().output(2), At.LATEST).value().get().spentBy())
        .isPresent();
  }

  @Test
  void aChainKeepsItsHistoryAfterItEnds() {
    Draft draft = GENESIS.next();
    IdentifiedOutput tip =
        draft.create(ALICE, Outputs.chainOrigin(ALICE.address(), STAKE)).transaction().output(0);
    ChainId chain = tip.chainId().get();
    tip = draft.step(ALICE, tip, new AddressLock(ALICE.address()), 5);
    tip = draft.step(ALICE, tip, new AddressLock(BOB.address()), 0);
    draft.spend(BOB, List.of(tip), List.of(Outputs.address(BOB.address(), tip.amount())));
    rig.follow(draft.seal());

    assertThat(rig.chains.tip(chain, At.LATEST).value()).isEmpty();
    assertThat(steps(chain))
        .map(ChainStep::kind)
        .containsExactly(Kind.ENDED, Kind.TRANSFERRED, Kind.MOVED, Kind.CREATED);
    assertThat(steps(chain))
        .map(ChainStep::change)
        .containsExactly(-STAKE.units() - 5, 0L, 5L, STAKE.units());
  }

  @Test
  void aDelegationEarnsItsAdvancesLessWhatAReleaseTakesBackButNotItsTopUps() {
    DelegationLock armed = DelegationLock.armed(CAROL.address(), SEQUENCER, 2, 900);
    ChainId other = Genesis.chainId(9);
    Draft draft = GENESIS.next();
    IdentifiedOutput tip =
        draft
            .create(ALICE, Output.of(STAKE, armed, ChainConstraint.ORIGIN))
            .transaction()
            .output(0);
    ChainId chain = tip.chainId().get();
    tip = draft.step(ALICE, tip, armed.frozen(9, Amount.of(70)), 70);
    tip = draft.step(ALICE, tip, armed.released(), -30);
    tip = draft.step(ALICE, tip, armed, 1_000);
    draft.step(ALICE, tip, DelegationLock.armed(CAROL.address(), other, 2, 900), 0);
    rig.follow(draft.seal());

    assertThat(rig.delegations.find(chain, At.LATEST).value().get().earnings())
        .isEqualTo(Amount.of(40));
    assertThat(steps(chain))
        .map(ChainStep::kind)
        .containsExactly(Kind.RETARGETED, Kind.TOPPED_UP, Kind.RELEASED, Kind.FROZEN, Kind.CREATED);
    assertThat(Rig.walk(At.LATEST, 5, page -> rig.delegations.list(null, SEQUENCER, page)))
        .isEmpty();
    assertThat(Rig.walk(At.LATEST, 5, page -> rig.delegations.list(CAROL.address(), other, page)))
        .map(Delegation::chainId)
        .containsExactly(chain);
  }

  @Test
  void compulsorilyFrozenFundsStayTheirOwnersAndThawWithNoTransaction() {
    Block paid = GENESIS.paying(CAROL, 100);
    Draft draft = paid.next();
    IdentifiedOutput idle = draft.largestCoin(CAROL);
    DelegationLock lock =
        new DelegationLock(
            CAROL.address(),
            SEQUENCER,
            12,
            900,
            DelegationLock.State.FROZEN,
            true,
            3,
            Amount.of(8));
    draft.step(ALICE, idle, lock, 8);
    Block frozen = draft.seal();
    rig.follow(frozen.idle());

    Amount all = STAKE.plus(Amount.of(8));
    Amount none = Amount.ZERO;
    assertThat(rig.balance(CAROL, frozen.at()))
        .isEqualTo(new Balance(CAROL.address(), none, none, none, none, all, 1));
    assertThat(rig.balance(CAROL))
        .isEqualTo(new Balance(CAROL.address(), none, none, none, all, none, 1));
    assertThat(history(CAROL)).map(AddressEntry::change).containsExactly(8L, STAKE.units());
    Delegation delegation =
        rig.delegations.find(ChainId.ofOrigin(idle.id()), frozen.at()).value().get();
    assertThat(delegation.status().phase()).isEqualTo(DelegationStatus.Phase.FROZEN);
    assertThat(delegation.earnings()).isEqualTo(Amount.of(8));
  }

  @Test
  void aFreezeThatCarriesAMemoOverDoesNotLookLikeASecondDeposit() {
    Bytes memo = Bytes.fromUtf8("account 12");
    Draft draft = GENESIS.next();
    Transaction deposit =
        draft.create(ALICE, Outputs.address(CAROL.address(), STAKE, memo)).transaction();
    long idleSlot = GENESIS.ledger().constants().idleSlots();
    Freeze freeze =
        Freeze.of(GENESIS.ledger().constants(), deposit.output(0), SEQUENCER, 0, idleSlot, 1).get();
    IdentifiedOutput coin = draft.largestCoin(BOB);
    draft.spend(
        BOB,
        List.of(deposit.output(0), coin),
        List.of(
            freeze.successor(), coin.output().withAmount(coin.amount().minus(freeze.advance()))));
    rig.follow(draft.seal());

    assertThat(history(CAROL))
        .map(AddressEntry::memo)
        .containsExactly(Optional.empty(), Optional.of(memo));
    FeedRequest byMemo = new FeedRequest(new FeedFilter(Set.of(), Set.of(), Set.of(memo)), null, 9);
    assertThat(
            rig.feed
                .read(rig.feed.cursorAfter(GENESIS.at()), byMemo)
                .events()
                .get(0)
                .transactions())
        .map(ValidTransaction::id)
        .containsExactly(deposit.id());
  }

  @Test
  void aSequencerIsCreditedOnlyWithItsBranchesOnTheLineage() {
    Block one = GENESIS.idle();
    rig.follow(one.idle().idle());
    rig.follow(one.nextAt(7).seal());

    Sequencer sequencer = rig.sequencers.find(SEQUENCER, At.LATEST).value().get();
    assertThat(sequencer.branchesWon()).isEqualTo(2);
    assertThat(sequencer.lastSeenSlot()).isEqualTo(7);
    assertThat(rig.sequencers.find(SEQUENCER, GENESIS.at()).value().get().branchesWon()).isZero();
    assertThat(rig.delegations.find(SEQUENCER, At.LATEST).value()).isEmpty();
  }

  @Test
  void anAddressThatGrowsRichInSmallStepsJoinsTheLargestHoldersAndLeavesAgain() {
    Block tip = GENESIS;
    for (int i = 0; i < 100; i++) {
      tip = tip.paying(CAROL, 100);
    }
    Draft draft = tip.next();
    draft.pay(CAROL, ALICE, 1);
    rig.follow(draft.seal());

    assertThat(largest(tip.at())).endsWith(CAROL.address());
    assertThat(largest(tip.parent().at())).doesNotContain(CAROL.address());
    assertThat(largest(At.LATEST))
        .containsExactly(Block.OPERATOR.address(), BOB.address(), ALICE.address());
  }

  private List<Address> largest(At at) {
    return rig.addresses.largest(10, at).value().stream().map(Balance::address).toList();
  }

  private List<AddressEntry> history(PublicKey owner) {
    return Rig.walk(At.LATEST, 1, page -> rig.addresses.history(owner.address(), page));
  }

  private List<ChainStep> steps(ChainId chain) {
    return Rig.walk(At.LATEST, 2, page -> rig.chains.history(chain, page));
  }
}
