package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.FEE;
import static io.proxima.explorer.Block.GENESIS;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.status.Funds;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FundsTest {
  private final Rig rig = new Rig();
  private final Draft draft = GENESIS.next();

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void pendingChangeTakesThePlaceOfWhatPendingPaymentsSpend() {
    ValidTransaction first = draft.pay(ALICE, CAROL, 5);
    ValidTransaction second = draft.pay(ALICE, CAROL, 6);
    List.of(first, second).forEach(rig.node::accept);

    Funds funds = fundsOf(ALICE).join();

    assertThat(funds.outputs()).containsExactly(second.transaction().output(1));
    assertThat(funds.total()).isEqualTo(Block.FORTUNE.minus(Amount.prox(11)).minus(FEE).minus(FEE));
    assertThat(funds.spentByPending()).contains(first.id().output(1));
  }

  @Test
  void aPaymentThatIsNoLongerPendingButNotYetIndexedIsNeitherMissedNorCountedTwice() {
    ValidTransaction payment = draft.pay(ALICE, CAROL, 5);
    Block including = draft.seal();
    rig.node.accept(payment);
    rig.node.follow(including);

    CompletableFuture<Funds> funds = fundsOf(ALICE);
    rig.node.pendingAsked.acquireUninterruptibly();
    assertThat(funds).isNotDone();
    rig.catchUp();

    assertThat(funds.join().branch()).isEqualTo(including.branch());
    assertThat(funds.join().outputs()).containsExactly(payment.transaction().output(1));
  }

  @Test
  void ifTheAwaitedBranchIsOrphanedItsPaymentCountsAsPendingAgain() {
    ValidTransaction payment = draft.pay(ALICE, CAROL, 5);
    rig.node.accept(payment);
    rig.node.follow(draft.seal());
    CompletableFuture<Funds> funds = fundsOf(ALICE);
    rig.node.pendingAsked.acquireUninterruptibly();

    Block rival = GENESIS.idle();
    rig.follow(rival);

    assertThat(funds.join().branch()).isEqualTo(rival.branch());
    assertThat(funds.join().outputs()).containsExactly(payment.transaction().output(1));
  }

  @Test
  void aBranchThatTheNodeHasChosenButNotYetWrittenIsWaitedFor() {
    Block chosen = GENESIS.paying(CAROL, 5);
    rig.follow(GENESIS.idle());
    rig.node.chosen = chosen.branch();
    CompletableFuture<Funds> funds = fundsOf(CAROL);
    rig.node.pendingAsked.acquireUninterruptibly();

    rig.follow(chosen);

    assertThat(funds.join().total()).isEqualTo(Amount.prox(5));
    assertThat(rig.node.pendingAsked.availablePermits()).isLessThan(2);
  }

  @Test
  void theChangeOfTwoPendingSpendsOfOneOutputIsNotCountedOn() {
    rig.node.accept(draft.pay(ALICE, CAROL, 5));
    rig.node.accept(draft.pay(ALICE, CAROL, 6));
    rig.node.accept(GENESIS.next().pay(ALICE, BOB, 7));

    assertThat(fundsOf(ALICE).join().outputs()).isEmpty();
  }

  @Test
  void theChangeOfAPendingPaymentThatLostItsInputIsNotCountedOn() {
    rig.node.accept(draft.pay(ALICE, CAROL, 5));
    Block rival = GENESIS.paying(BOB, 7);
    rig.follow(rival);

    assertThat(fundsOf(ALICE).join().outputs())
        .containsExactly(rival.cone().get(0).transaction().output(1));
  }

  @Test
  void aTimelockedOutputIsOfferedFromItsSlotOn() {
    Output locked = Output.of(Amount.prox(3), new AddressLock(CAROL.address()), new Timelock(2));
    draft.create(ALICE, locked, Outputs.chainOrigin(CAROL.address(), Amount.prox(4)));
    Block before = draft.seal();
    rig.follow(before);
    assertThat(fundsOf(CAROL).join().outputs()).isEmpty();

    rig.follow(before.idle());

    assertThat(fundsOf(CAROL).join().outputs())
        .map(IdentifiedOutput::output)
        .containsExactly(locked);
  }

  @Test
  void aChainsTipFollowsItsPendingSteps() {
    IdentifiedOutput origin =
        draft
            .create(ALICE, Outputs.chainOrigin(ALICE.address(), Amount.prox(4)))
            .transaction()
            .output(0);
    ChainId chain = origin.chainId().get();
    Block created = draft.seal();
    rig.follow(created);
    assertThat(rig.funds.of(ALICE.address(), 1, chain).join().chainTip()).contains(origin);

    Output next = Outputs.successor(origin, origin.amount(), Amount.ZERO);
    ValidTransaction step = created.next().spend(ALICE, List.of(origin), List.of(next));
    rig.node.accept(step);

    assertThat(rig.funds.of(ALICE.address(), 1, chain).join().chainTip())
        .contains(step.transaction().output(0));
  }

  private CompletableFuture<Funds> fundsOf(PublicKey owner) {
    return rig.funds.of(owner.address(), 10, null);
  }
}
