package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.feed.FeedEvent;
import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedPage;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.QueryException;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Theta;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FeedTest {
  private static final FeedRequest ALL = new FeedRequest(FeedFilter.ALL, null, 100);
  private static final FeedRequest FINAL = new FeedRequest(FeedFilter.ALL, Theta.DEFAULT, 100);

  private final Rig rig = new Rig();
  private final Block one = GENESIS.paying(CAROL, 1);
  private final Block loser = one.paying(CAROL, 2);
  private final Block winner = one.paying(CAROL, 3);
  private String cursor = rig.feed.cursorAfter(At.LATEST);

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void aReorganisationRevertsChildrenFirstAndThenApplies() {
    rig.follow(loser);
    assertThat(read(rig, ALL)).map(FeedTest::summary).containsExactly(applied(one), applied(loser));

    rig.follow(winner);

    List<FeedEvent> events = read(rig, ALL);
    assertThat(events)
        .map(FeedTest::summary)
        .containsExactly("REVERT " + loser.id(), applied(winner));
    assertThat(events.get(0).transactions())
        .map(ValidTransaction::id)
        .hasSize(3)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(events).noneMatch(FeedEvent::finalityViolated);
    assertThat(read(rig, ALL)).isEmpty();
  }

  @Test
  void idsAloneComeInTheSameEventsAsWholeTransactions() {
    rig.follow(loser);
    for (FeedFilter filter :
        List.of(FeedFilter.ALL, new FeedFilter(Set.of(CAROL.address()), Set.of(), Set.of()))) {
      List<FeedEvent> whole = rig.feed.read(cursor, new FeedRequest(filter, null, 4)).events();
      List<FeedEvent> brief =
          rig.feed.read(cursor, new FeedRequest(filter, null, /* idsOnly= */ true, 4)).events();

      assertThat(brief)
          .map(FeedEvent::cursor)
          .isEqualTo(whole.stream().map(FeedEvent::cursor).toList());
      assertThat(brief).flatMap(FeedEvent::transactions).isEmpty();
      assertThat(brief)
          .flatMap(FeedEvent::ids)
          .isNotEmpty()
          .isEqualTo(
              whole.stream()
                  .flatMap(event -> event.transactions().stream())
                  .map(ValidTransaction::id)
                  .toList());
    }
  }

  @Test
  void ofAHalfAppliedBranchOnlyThatHalfIsReverted() {
    rig.follow(loser);
    List<FeedEvent> events = read(rig, new FeedRequest(FeedFilter.ALL, null, 4));
    assertThat(events).map(FeedEvent::lastPart).containsExactly(true, false);

    rig.follow(winner);

    assertThat(read(rig, ALL).get(0).transactions())
        .map(ValidTransaction::id)
        .containsExactly(loser.cone().get(0).id());
  }

  @Test
  void theFinalFeedHoldsBackWhatMayStillBeReverted() {
    rig.follow(loser, one);
    assertThat(read(rig, FINAL)).map(FeedTest::summary).containsExactly(applied(one));

    rig.follow(winner.idle(), winner);

    assertThat(read(rig, FINAL)).map(FeedTest::summary).containsExactly(applied(winner));
  }

  @Test
  void aNodeThatIsBehindOrInAMinorityWaitsAndRevertsNothingFinal() {
    rig.follow(winner, winner);
    read(rig, ALL);
    try (Rig other = new Rig()) {
      assertThat(read(other, ALL)).isEmpty();
      other.follow(loser.idle(), one);
      assertThat(read(other, ALL)).isEmpty();
      assertThat(read(other, FINAL)).isEmpty();

      Block three = winner.idle();
      other.follow(three, three);
      assertThat(read(other, FINAL)).map(FeedTest::summary).containsExactly(applied(three));
    }
  }

  @Test
  void aNodeThatNeverSawTheCursorsOrphanRewindsToItsFinalAncestor() {
    rig.follow(loser.idle(), one);
    read(rig, ALL);
    try (Rig other = new Rig()) {
      Block three = winner.idle();
      other.follow(three, one);

      assertThat(read(other, ALL))
          .map(FeedTest::summary)
          .containsExactly("REWIND " + one.id(), applied(winner), applied(three));
    }
  }

  @Test
  void theLossOfAFinalBranchIsReportedEvenInTheFinalFeed() {
    rig.follow(loser, loser);
    read(rig, FINAL);
    String onTheLostBranch = cursor;

    rig.follow(winner, winner);

    List<FeedEvent> events = read(rig, FINAL);
    assertThat(events)
        .map(FeedTest::summary)
        .containsExactly("REVERT " + loser.id(), applied(winner));
    assertThat(events).map(FeedEvent::finalityViolated).containsExactly(true, false);
    try (Rig other = new Rig()) {
      other.follow(winner, winner);
      Rig.assertRefused(
          QueryException.Reason.ORPHANED_BRANCH, () -> other.feed.read(onTheLostBranch, FINAL));
    }
  }

  @Test
  void aCursorOlderThanANodesSnapshotIsRefused() {
    try (Rig late = new Rig(ScriptedNode.fromSnapshotOf(winner))) {
      Rig.assertRefused(QueryException.Reason.BEFORE_INDEX, () -> late.feed.read(cursor, ALL));
    }
  }

  @Test
  void eachFilterPassesItsOwnTransactions() {
    Bytes memo = Bytes.fromUtf8("rent");
    Draft draft = GENESIS.next();
    TransactionId toCarol = draft.pay(ALICE, CAROL, 1).id();
    TransactionId withMemo =
        draft.create(BOB, Outputs.address(ALICE.address(), Amount.prox(2), memo)).id();
    Transaction origin =
        draft.create(ALICE, Outputs.chainOrigin(ALICE.address(), Amount.prox(2))).transaction();
    ChainId chain = origin.output(0).chainId().get();
    TransactionId toChain = draft.create(ALICE, Outputs.toChain(chain, Amount.prox(2))).id();
    rig.follow(draft.seal());

    assertThat(passing(new FeedFilter(Set.of(BOB.address()), Set.of(), Set.of())))
        .containsExactly(withMemo);
    assertThat(passing(new FeedFilter(Set.of(), Set.of(chain), Set.of())))
        .containsExactly(origin.id(), toChain);
    assertThat(passing(new FeedFilter(Set.of(CAROL.address()), Set.of(), Set.of(memo))))
        .containsExactlyInAnyOrder(toCarol, withMemo);
  }

  private List<TransactionId> passing(FeedFilter filter) {
    FeedEvent event = rig.feed.read(cursor, new FeedRequest(filter, null, 100)).events().get(0);
    return event.transactions().stream().map(ValidTransaction::id).toList();
  }

  private List<FeedEvent> read(Rig from, FeedRequest request) {
    FeedPage page = from.feed.read(cursor, request);
    cursor = page.nextCursor();
    return page.events();
  }

  private static String summary(FeedEvent event) {
    return event.type() + " " + event.branch().id();
  }

  private static String applied(Block block) {
    return "APPLY " + block.id();
  }
}
