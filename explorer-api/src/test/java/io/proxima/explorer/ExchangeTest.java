package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.feed.FeedEvent;
import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.view.At;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.Theta;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Carol runs an exchange. It dies in mid-page, and asks now one node and now the other. */
class ExchangeTest {
  private static final FeedFilter DEPOSITS =
      new FeedFilter(Set.of(CAROL.address()), Set.of(), Set.of());

  /** Its books and its cursor are stored together, event by event. It remembers nothing else. */
  private static final class Exchange {
    final Map<OutputId, Long> creditedInSlot = new HashMap<>();
    final Set<FeedEvent.Type> handled = new HashSet<>();
    final Theta theta;
    String cursor;

    Exchange(String cursor, Theta theta) {
      this.cursor = cursor;
      this.theta = theta;
    }

    boolean poll(Rig node, int limit, int eventsBeforeDying) {
      List<FeedEvent> events =
          node.feed.read(cursor, new FeedRequest(DEPOSITS, theta, limit)).events();
      events.stream().limit(eventsBeforeDying).forEach(this::handle);
      return !events.isEmpty();
    }

    private void handle(FeedEvent event) {
      long slot = event.branch().slot();
      Stream<OutputId> deposits = event.transactions().stream().map(valid -> valid.id().output(0));
      switch (event.type()) {
        case APPLY -> deposits.forEach(id -> assertThat(creditedInSlot.put(id, slot)).isNull());
        case REVERT ->
            deposits.forEach(id -> assertThat(creditedInSlot.remove(id)).isEqualTo(slot));
        case REWIND -> creditedInSlot.values().removeIf(credited -> credited > slot);
      }
      assertThat(event.finalityViolated()).isFalse();
      handled.add(event.type());
      cursor = event.cursor();
    }
  }

  @Test
  void eachDepositIsCreditedExactlyOnceAcrossRestartsReorganisationsAndASwitchOfNode() {
    Set<FeedEvent.Type> handled = new HashSet<>();
    for (int seed = 0; seed < 6; seed++) {
      handled.addAll(run(new Random(seed), null).handled);
      assertThat(run(new Random(seed), Theta.DEFAULT).handled).containsOnly(FeedEvent.Type.APPLY);
    }
    assertThat(handled).containsOnly(FeedEvent.Type.values());
  }

  private static Exchange run(Random random, Theta theta) {
    List<Rig> nodes = new ArrayList<>(List.of(new Rig(), new Rig()));
    Exchange exchange = new Exchange(nodes.get(0).feed.cursorAfter(At.FINAL), theta);
    Block settled = GENESIS;
    for (int round = 0; round < 12; round++) {
      List<Block> rivals =
          List.of(deposits(settled, random), deposits(deposits(settled, random), random));
      for (int step = 0; step < 6; step++) {
        int which = random.nextInt(2);
        nodes.get(which).follow(rivals.get(random.nextInt(2)), settled);
        if (random.nextInt(4) == 0) {
          nodes.get(which).close();
          nodes.set(which, new Rig(nodes.get(which).node, nodes.get(which).store));
        }
        exchange.poll(nodes.get(random.nextInt(2)), 1 + random.nextInt(6), random.nextInt(5));
      }
      settled = rivals.get(random.nextInt(2));
    }
    Block tip = settled.idle().idle();
    nodes.get(0).follow(tip, tip);
    for (boolean more = true; more; ) {
      more = exchange.poll(nodes.get(0), 5, 5);
    }
    nodes.forEach(Rig::close);
    assertThat(exchange.creditedInSlot.keySet())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            tip.outputs(output -> output.address().equals(Optional.of(CAROL.address()))).stream()
                .map(IdentifiedOutput::id)
                .toList());
    return exchange;
  }

  /** Few amounts, so that rivals often hold the very same deposit. */
  private static Block deposits(Block parent, Random random) {
    Draft draft = parent.next().variant(random.nextInt(1 << 30));
    for (int left = random.nextInt(5); left > 0; left--) {
      draft.pay(random.nextBoolean() ? ALICE : BOB, CAROL, 1 + random.nextInt(2));
    }
    return draft.seal();
  }
}
