package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static io.proxima.explorer.Rig.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.query.BranchPeriod;
import io.proxima.explorer.query.BranchStatus;
import io.proxima.explorer.query.OutputFilter;
import io.proxima.explorer.query.StateChange;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.explorer.view.QueryException.Reason;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BranchChoiceTest {
  private final Rig rig = new Rig();
  private final Block one = GENESIS.paying(CAROL, 1);
  private final Block two = one.paying(CAROL, 2);
  private final Block five = two.nextAt(5).seal();

  @AfterEach
  void close() {
    rig.close();
  }

  @Test
  void latestFinalIdAndSlotEachNameTheirBranch() {
    rig.follow(five, one);

    assertThat(
            Stream.of(At.LATEST, At.FINAL, two.at(), At.slot(4), At.slot(0))
                .map(rig.branches::resolve))
        .containsExactly(five.branch(), one.branch(), two.branch(), two.branch(), GENESIS.branch());
    assertThat(rig.balance(CAROL, At.FINAL).total()).isEqualTo(Amount.prox(1));
  }

  @Test
  void aBranchThatCannotBeReadIsRefusedWithTheReason() {
    Block orphan = one.idle();
    rig.follow(orphan);
    rig.follow(two);
    rig.node.follow(five);

    assertRefused(Reason.ORPHANED_BRANCH, () -> rig.balance(CAROL, orphan.at()));
    assertRefused(Reason.UNKNOWN_BRANCH, () -> rig.balance(CAROL, five.idle().at()));
    assertRefused(
        Reason.UNKNOWN_BRANCH, () -> rig.balance(CAROL, At.branch(one.cone().get(0).id())));
    assertRefused(Reason.UNKNOWN_BRANCH, () -> rig.balance(CAROL, At.slot(6)));
    assertRefused(Reason.NOT_INDEXED_YET, () -> rig.balance(CAROL, five.at()));
    assertRefused(Reason.NOT_INDEXED_YET, () -> rig.balance(CAROL, At.slot(3)));
  }

  @Test
  void anIndexThatLagsOnALostForkDoesNotCallItFinal() {
    rig.follow(one.idle());
    rig.node.follow(five, five);

    assertThat(rig.branches.resolve(At.FINAL)).isEqualTo(one.branch());
  }

  @Test
  void onlyTheWholeStateIsEverPruned() {
    rig.follow(five, five);
    rig.node.pruneUpToFinal();

    assertThat(rig.balance(CAROL, one.at()).total()).isEqualTo(Amount.prox(1));
    assertRefused(
        Reason.PRUNED_BRANCH,
        () ->
            rig.outputs.list(
                new OutputFilter(null, null, null, null), new PageRequest(one.at(), 5, null)));
  }

  @Test
  void aWalkStaysOnItsBranchWhileTheOutputsAreSpentAndWorksOnAnotherNode() {
    rig.follow(two);
    Page<IdentifiedOutput> first = carolsOutputs(rig, null);
    Draft draft = two.next();
    draft.spend(
        CAROL,
        List.of(draft.largestCoin(CAROL)),
        List.of(Outputs.address(ALICE.address(), Amount.prox(2))));
    try (Rig other = new Rig()) {
      other.follow(draft.seal());

      Page<IdentifiedOutput> second = carolsOutputs(other, first.nextCursor());

      assertThat(second.branch()).isEqualTo(two.branch());
      assertThat(second.items()).map(IdentifiedOutput::amount).containsExactly(Amount.prox(2));
      assertThat(second.nextCursor()).isNull();
    }
  }

  @Test
  void aHistoryCursorIsRefusedWhereANodeFromASnapshotHasOtherRows() {
    rig.follow(five);
    String intoOne =
        rig.addresses.history(CAROL.address(), new PageRequest(At.LATEST, 1, null)).nextCursor();
    try (Rig late = new Rig(ScriptedNode.fromSnapshotOf(one))) {
      late.follow(five);

      assertRefused(
          Reason.BEFORE_INDEX,
          () -> late.addresses.history(CAROL.address(), new PageRequest(At.LATEST, 1, intoOne)));
    }
  }

  @Test
  void aWalkWhoseBranchIsOrphanedEndsInAnError() {
    rig.follow(two);
    String cursor = carolsOutputs(rig, null).nextCursor();
    rig.follow(one.idle());

    assertRefused(Reason.ORPHANED_BRANCH, () -> carolsOutputs(rig, cursor));
  }

  @Test
  void aCursorIsRefusedOnAnotherListOrWithAnyCharacterChanged() {
    rig.follow(two);
    String cursor = carolsOutputs(rig, null).nextCursor();
    PageRequest next = new PageRequest(At.LATEST, 1, cursor);

    assertRefused(Reason.INVALID_CURSOR, () -> rig.addresses.outputs(ALICE.address(), next));
    assertRefused(Reason.INVALID_CURSOR, () -> rig.addresses.history(CAROL.address(), next));
    assertRefused(
        Reason.INVALID_CURSOR,
        () -> rig.feed.read(cursor, new FeedRequest(FeedFilter.ALL, null, 1)));
    for (String bad : List.of("", "é", cursor.substring(1), cursor + "AAAA")) {
      assertRefused(Reason.INVALID_CURSOR, () -> carolsOutputs(rig, bad));
    }
    for (int i = 0; i < cursor.length() - 1; i++) {
      String changed =
          cursor.substring(0, i) + (cursor.charAt(i) == 'A' ? 'B' : 'A') + cursor.substring(i + 1);
      assertRefused(Reason.INVALID_CURSOR, () -> carolsOutputs(rig, changed));
    }
  }

  @Test
  void branchesAreListedWithTheirStatusTransactionsAndStatistics() {
    Block orphan = one.paying(CAROL, 9);
    Block glimpsed = one.idle();
    rig.follow(orphan);
    rig.node.glimpse(glimpsed);
    rig.follow(five, one);

    assertThat(Rig.walk(At.LATEST, 3, rig.branches::list))
        .containsExactly(five.branch(), two.branch(), one.branch(), GENESIS.branch());
    assertThat(
            Stream.of(one, two, orphan)
                .map(block -> rig.branches.status(rig.branches.find(block.at()))))
        .containsExactly(BranchStatus.FINAL, BranchStatus.INCLUDED, BranchStatus.ORPHANED);
    assertThat(Rig.walk(orphan.at(), 2, rig.branches::transactions))
        .map(ValidTransaction::id)
        .isEqualTo(orphan.cone().stream().map(ValidTransaction::id).toList());
    assertRefused(
        Reason.ORPHANED_BRANCH, () -> Rig.walk(glimpsed.at(), 2, rig.branches::transactions));
    assertThat(Rig.walk(GENESIS.at(), 3, rig.branches::changes))
        .map(StateChange::output)
        .isEqualTo(GENESIS.outputs(output -> true));
    assertThat(rig.branches.statistics(At.LATEST, 2, 9).value())
        .containsExactly(
            new BranchPeriod(1, 1, 1, 3, one.branch()),
            new BranchPeriod(2, 3, 1, 3, two.branch()),
            new BranchPeriod(4, 5, 1, 1, five.branch()));
  }

  private static Page<IdentifiedOutput> carolsOutputs(Rig on, String cursor) {
    return on.addresses.outputs(CAROL.address(), new PageRequest(At.LATEST, 1, cursor));
  }
}
