package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static io.proxima.explorer.Block.SEQUENCER;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.query.Balance;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.MemoryStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ReorganisationTest {
  @Property(tries = 8, seed = "20", shrinking = ShrinkingMode.OFF)
  void afterAnyWalkThroughRivalLineagesEveryAnswerIsThatOfTheState(@ForAll long seed) {
    Random random = new Random(seed);
    RandomActivity activity = new RandomActivity(random);
    List<Block> blocks = new ArrayList<>(List.of(GENESIS));
    try (Rig rig = new Rig()) {
      for (int step = 0; step < 30; step++) {
        Block parent = blocks.get(blocks.size() - 1 - random.nextInt(Math.min(3, blocks.size())));
        blocks.add(activity.after(parent));
        rig.follow(blocks.get(random.nextInt(4) == 0 ? random.nextInt(step + 1) : step + 1));
      }
      Block tip = blocks.get(blocks.size() - 1);
      rig.follow(tip);

      rig.assertEqualsRebuild();
      tip.lineage().forEach(past -> new Oracle(rig, past).assertEverything());
    }
  }

  @Test
  void oneLineageThenAnotherThenTheFirstAgainEqualsARebuild() {
    RandomActivity activity = new RandomActivity(new Random(1));
    Block fork = activity.after(GENESIS);
    Block first = activity.after(activity.after(fork));
    Block second = activity.after(activity.after(activity.after(fork)));
    try (Rig rig = new Rig()) {
      for (Block tip : List.of(first, second, activity.after(activity.after(first)))) {
        rig.follow(tip);
        rig.assertEqualsRebuild();
        new Oracle(rig, tip).assertEverything();
      }
    }
  }

  @Test
  void whatALosingBranchDidLeavesNoTraceWhenARivalOfItsSlotWins() {
    Draft losing = GENESIS.next();
    ValidTransaction payment = losing.pay(ALICE, CAROL, 50_000);
    IdentifiedOutput delegation =
        losing
            .create(BOB, Outputs.delegation(BOB.address(), SEQUENCER, Amount.prox(9), 1, 0))
            .transaction()
            .output(0);
    try (Rig rig = new Rig()) {
      Balance alice = rig.balance(ALICE);
      Balance bob = rig.balance(BOB);
      rig.follow(losing.seal());
      assertThat(rig.balance(CAROL).total()).isEqualTo(Amount.prox(50_000));

      rig.follow(GENESIS.idle());

      assertThat(List.of(rig.balance(ALICE), rig.balance(BOB))).containsExactly(alice, bob);
      assertThat(rig.balance(CAROL).total()).isEqualTo(Amount.ZERO);
      assertThat(rig.delegations.find(delegation.chainId().get(), At.LATEST).value()).isEmpty();
      OutputId coin = payment.transaction().inputs().get(0);
      assertThat(rig.outputs.find(coin, At.LATEST).value().get().spentBy()).isEmpty();
      assertThat(rig.outputs.find(payment.id().output(0), At.LATEST).value()).isEmpty();
      rig.assertEqualsRebuild();
    }
  }

  @Test
  void aQuestionDuringWhichItsBranchIsReplacedAnswersForTheBranchThatItNames() {
    WatchedStore store = new WatchedStore(new MemoryStore());
    Block loser = GENESIS.paying(CAROL, 5);
    Block winner = GENESIS.paying(CAROL, 6);
    try (Rig rig = new Rig(new ScriptedNode(GENESIS), store)) {
      rig.follow(loser);
      store.beforeScan =
          () -> {
            store.beforeScan = () -> {};
            rig.follow(winner);
          };

      Answer<Balance> answer = rig.addresses.balance(CAROL.address(), At.LATEST);

      assertThat(answer.branch()).isEqualTo(winner.branch());
      assertThat(answer.value().total()).isEqualTo(Amount.prox(6));
      rig.follow(loser);
      assertThat(rig.balance(CAROL).total()).isEqualTo(Amount.prox(5));
    }
  }

  @Test
  void betweenTheBatchesOfAReorganisationEveryAnswerIsThatOfAWholeBranch() {
    RandomActivity activity = new RandomActivity(new Random(2));
    Block first = activity.after(activity.after(GENESIS));
    Block second = activity.after(activity.after(GENESIS));
    Map<TransactionId, Block> blocks = new HashMap<>();
    Stream.of(first, second)
        .flatMap(tip -> tip.lineage().stream())
        .forEach(b -> blocks.put(b.id(), b));
    WatchedStore store = new WatchedStore(new MemoryStore());
    List<Block> seen = new ArrayList<>();
    try (Rig rig = new Rig(new ScriptedNode(GENESIS), store)) {
      rig.follow(first);
      store.beforeWrite =
          () -> {
            seen.add(blocks.get(rig.branches.resolve(At.LATEST).id()));
            new Oracle(rig, seen.get(seen.size() - 1)).assertEverything();
          };
      rig.follow(second);
    }
    assertThat(seen)
        .map(Block::id)
        .containsExactly(first.parent().id(), GENESIS.id(), GENESIS.id(), second.parent().id());
  }
}
