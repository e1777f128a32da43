package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.node.Node;
import io.proxima.server.render.Notation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class LargeLedgerTest {
  private static final int BURST = 10_000;

  @Test
  void anAddressWithAHundredThousandOutputsIsWalkedAndSwept() throws IOException {
    Output one = Outputs.address(TestNode.SCATTERED.address(), Amount.prox(1));
    try (TestNode node = new TestNode(4, Collections.nCopies(100_000, one))) {
      BuildingTest.assertSweepsScatteredFunds(new Account(node.api(), TestNode.SCATTERED), 100_000);
    }
  }

  @Test
  void inABurstTheFastSubscriberStaysAndTheStalledOneResumesWithNoLoss() throws IOException {
    List<PrivateKey> senders =
        IntStream.range(0, BURST).mapToObj(i -> TestNode.key("burst " + i)).toList();
    List<Output> funds =
        senders.stream().map(key -> Outputs.address(key.address(), Amount.prox(10))).toList();
    Account shop = new Account(null, TestNode.key("shop"));
    try (TestNode node = new TestNode(8, funds);
        RpcClient fast = node.api().socket();
        RpcClient stalled = node.api().socket();
        RpcClient resumed = node.api().socket()) {
      ObjectNode request =
          Api.fields("finalOnly", true, "addresses", List.of(shop.address()), "limit", 1);
      fast.call("subscribeFeed", request).result();
      stalled.call("subscribeFeed", request).result();

      List<String> sent = new ArrayList<>();
      for (int from = 0; from < BURST; from += 1000) {
        List<String> batch =
            IntStream.range(from, from + 1000)
                .mapToObj(
                    i ->
                        payment(
                            node.node(),
                            senders.get(i),
                            new IdentifiedOutput(Genesis.outputId(2 + i), funds.get(i)),
                            shop))
                .toList();
        JsonNode results = node.api().call("submitTransactions", "transactions", batch);
        assertThat(results.findValues("error")).isEmpty();
        sent.addAll(results.findValuesAsText("transactionId"));
      }
      List<String> seenFast = new ArrayList<>();
      List<String> seenLate = new ArrayList<>();
      readUntil(BURST, fast, seenFast);
      JsonNode cursor = readUntil(100, stalled, seenLate);
      resumed.call("subscribeFeed", request.set("cursor", cursor)).result();
      readUntil(BURST, resumed, seenLate);

      assertThat(new HashSet<>(seenFast).equals(new HashSet<>(sent)))
          .as("every payment is seen")
          .isTrue();
      assertThat(seenLate).isEqualTo(seenFast);
    }
  }

  private static String payment(Node node, PrivateKey key, IdentifiedOutput funds, Account to) {
    TagAlong tagAlong = new TagAlong(Genesis.chainId(funds.id().index() % 2), Amount.of(1000));
    return Notation.hex(
        new WalletBuilder(node.ledger(), key.publicKey(), List.of(funds), tagAlong, node.now())
            .pay(to.key().address(), Amount.prox(1))
            .build()
            .sign(node.ledger(), key)
            .toArray());
  }

  /** Gives the last cursor. */
  private static JsonNode readUntil(int count, RpcClient socket, List<String> seen) {
    JsonNode cursor = null;
    while (seen.size() < count) {
      JsonNode event = socket.read().at("/params/event");
      event.required("transactions").forEach(payment -> seen.add(payment.get("id").asText()));
      cursor = event.get("cursor");
    }
    return cursor;
  }
}
