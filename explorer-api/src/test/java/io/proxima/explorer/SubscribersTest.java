package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.GENESIS;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.feed.FeedEvent;
import io.proxima.explorer.feed.FeedFilter;
import io.proxima.explorer.feed.FeedPage;
import io.proxima.explorer.feed.FeedRequest;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The feed of a running index, on RocksDB and with its own thread. */
class SubscribersTest {
  private static final Duration LONG = Duration.ofMinutes(5);

  @TempDir Path directory;

  @Test
  void aQueryMadeOnReceivingAnEventAlreadySeesItsBranch() {
    ScriptedNode node = new ScriptedNode(GENESIS);
    FeedRequest request = new FeedRequest(FeedFilter.ALL, null, 10);
    try (Explorer explorer = Explorer.open(node, directory)) {
      explorer.caughtUp().join();
      Block tip = GENESIS;
      for (int paid = 1; paid <= 50; paid++) {
        CompletableFuture<Answer<Balance>> onEvent =
            explorer
                .feed()
                .await(explorer.feed().cursorAfter(tip.at()), request, LONG)
                .thenApply(page -> explorer.addresses().balance(CAROL.address(), At.LATEST));
        tip = tip.paying(CAROL, 1);
        node.follow(tip);

        assertThat(onEvent.join().branch()).isEqualTo(tip.branch());
        assertThat(onEvent.join().value().total()).isEqualTo(Amount.prox(paid));
      }
    }
  }

  @Test
  void afterABurstAStalledSubscriberGetsInBoundedPagesAllThatAFastOneGot() {
    Output coin = Outputs.address(ALICE.address(), Amount.prox(10));
    Block genesis = Block.genesisWith(Collections.nCopies(10_000, coin));
    Draft draft = genesis.next();
    for (IdentifiedOutput input : genesis.outputs(coin::equals)) {
      draft.create(ALICE, input, List.of(Outputs.address(CAROL.address(), Amount.prox(1))));
    }
    Block burst = draft.seal();
    List<TransactionId> expected = burst.cone().stream().map(ValidTransaction::id).toList();
    ScriptedNode node = new ScriptedNode(genesis);
    try (Explorer explorer = Explorer.open(node, directory)) {
      explorer.caughtUp().join();
      String start = explorer.feed().cursorAfter(At.LATEST);
      node.follow(burst);
      assertThat(readBranch(explorer, start, FeedFilter.ALL)).isEqualTo(expected);

      node.follow(burst.idle().idle());

      assertThat(readBranch(explorer, start, FeedFilter.ALL)).isEqualTo(expected);
      FeedFilter nobody = new FeedFilter(Set.of(Block.BOB.address()), Set.of(), Set.of());
      FeedPage sifted = explorer.feed().read(start, new FeedRequest(nobody, null, 700));
      assertThat(sifted.events()).map(FeedEvent::lastPart).containsExactly(false);
      assertThat(readBranch(explorer, sifted.nextCursor(), nobody)).isEmpty();
    }
  }

  private static List<TransactionId> readBranch(Explorer explorer, String from, FeedFilter filter) {
    List<TransactionId> ids = new ArrayList<>();
    FeedRequest request = new FeedRequest(filter, null, 700);
    for (String cursor = from; ; ) {
      FeedEvent event = explorer.feed().await(cursor, request, LONG).join().events().get(0);
      assertThat(event.transactions()).hasSizeLessThanOrEqualTo(700);
      event.transactions().forEach(valid -> ids.add(valid.id()));
      if (event.lastPart()) {
        return ids;
      }
      cursor = event.cursor();
    }
  }
}
