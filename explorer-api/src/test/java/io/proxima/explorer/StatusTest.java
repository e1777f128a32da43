package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static io.proxima.explorer.Block.HORIZON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.explorer.status.TransactionStatus;
import io.proxima.explorer.status.TransactionStatus.State;
import io.proxima.explorer.view.QueryException;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.node.branch.Theta;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StatusTest {
  private static final Duration LONG = Duration.ofMinutes(5);

  private final Rig rig = new Rig();
  private final ValidTransaction payment = GENESIS.next().pay(ALICE, CAROL, 5);
  private final Block including = GENESIS.next().include(payment).seal();

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void aPaymentIsPendingThenIncludedThenPendingAgainIfOrphanedThenFinal() {
    assertThat(rig.statuses.of(payment.id(), Theta.DEFAULT).join()).isEmpty();
    rig.node.accept(payment);
    assertThat(status().state()).isEqualTo(State.PENDING);

    rig.follow(including);
    assertThat(status().state()).isEqualTo(State.INCLUDED);
    assertThat(status().branchId()).contains(including.id());

    Block rival = GENESIS.idle();
    rig.follow(rival);
    assertThat(status().state()).isEqualTo(State.PENDING);

    Block later = rival.next().include(payment).seal();
    rig.follow(later, later);
    assertThat(status().state()).isEqualTo(State.FINAL);
    assertThat(status().branchId()).contains(later.id());
  }

  @Test
  void aHigherThetaTakesMoreBranches() {
    rig.node.extend(including);
    rig.catchUp();
    assertThat(status().finality()).isBetween(0.49, 0.5);

    rig.node.extend(including.idle());
    rig.catchUp();

    assertThat(status().finality()).isBetween(0.749, 0.75);
    assertThat(status(Theta.of(0.74)).state()).isEqualTo(State.FINAL);
    assertThat(status(Theta.of(0.76)).state()).isEqualTo(State.INCLUDED);
  }

  @Test
  void onlyAFinalRivalSpendMakesItConflicted() {
    rig.node.accept(payment);
    Block rival = GENESIS.paying(BOB, 1);
    rig.follow(rival);
    assertThat(status().state()).isEqualTo(State.PENDING);

    rig.follow(rival, rival);

    assertThat(status().state()).isEqualTo(State.CONFLICTED);
    assertThat(status().conflictingId()).contains(rival.cone().get(0).id());
  }

  @Test
  void onlyAFinalBranchBeyondItsHorizonMakesItExpired() {
    rig.node.accept(payment);
    Block lastChance = GENESIS.nextAt(payment.id().slot() + HORIZON).seal();
    Block beyond = lastChance.idle();
    rig.follow(beyond.nextAt(1_000).seal(), lastChance);
    assertThat(status().state()).isEqualTo(State.PENDING);

    rig.follow(beyond, beyond);

    assertThat(status().state()).isEqualTo(State.EXPIRED);
  }

  @Test
  void aPaymentThatTheLastPossibleBranchAddsIsNotExpired() {
    Block last = GENESIS.nextAt(HORIZON).seal().nextAt(HORIZON + 9).include(payment).seal();
    Block tip = last.idle();
    rig.follow(tip, tip);

    assertThat(status().state()).isEqualTo(State.FINAL);
  }

  @Test
  void aNodeFromALaterSnapshotDoesNotCallAnOldPaymentExpired() {
    try (Rig late = new Rig(ScriptedNode.fromSnapshotOf(including.nextAt(HORIZON + 9).seal()))) {
      Rig.assertRefused(
          QueryException.Reason.BEFORE_INDEX,
          () -> late.statuses.of(payment.transaction(), Theta.DEFAULT));
    }
  }

  @Test
  void aStatusIsNeverAheadOfTheIndex() {
    rig.node.follow(including, including);

    assertThat(status().state()).isEqualTo(State.PENDING);
  }

  @Test
  void thousandsWaitAtOnceAndEachIsAnsweredAtItsGoal() {
    rig.node.accept(payment);
    CompletableFuture<State> included = waitFor(State.INCLUDED, LONG);
    List<CompletableFuture<State>> finals =
        Stream.generate(() -> waitFor(State.FINAL, LONG)).limit(2_000).toList();

    rig.follow(including);
    assertThat(included.join()).isEqualTo(State.INCLUDED);
    assertThat(finals).noneMatch(CompletableFuture::isDone);

    rig.follow(including, including);
    assertThat(finals).map(CompletableFuture::join).containsOnly(State.FINAL);
  }

  @Test
  void aWaitEndsAtItsTimeoutOrWhenTheGoalCannotBeReached() {
    rig.node.accept(payment);
    assertThat(waitFor(State.FINAL, Duration.ofMillis(1)).join()).isEqualTo(State.PENDING);
    CompletableFuture<State> waiting = waitFor(State.INCLUDED, LONG);

    Block rival = GENESIS.paying(BOB, 1);
    rig.follow(rival, rival);

    assertThat(waiting.join()).isEqualTo(State.CONFLICTED);
  }

  @Test
  void closingEndsEveryWait() {
    rig.node.accept(payment);
    CompletableFuture<State> waiting = waitFor(State.FINAL, LONG);

    rig.close();

    assertThatThrownBy(waiting::join).hasRootCauseMessage("the node is shutting down");
  }

  private CompletableFuture<State> waitFor(State goal, Duration timeout) {
    return rig.statuses
        .await(payment.id(), Theta.DEFAULT, goal, timeout)
        .thenApply(found -> found.get().state());
  }

  private TransactionStatus status() {
    return status(Theta.DEFAULT);
  }

  private TransactionStatus status(Theta theta) {
    return rig.statuses.of(payment.id(), theta).join().get();
  }
}
