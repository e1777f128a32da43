package io.proxima.cli.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.model.FeedEvent;
import io.proxima.sdk.model.TransactionStatus;
import io.proxima.sdk.model.Vertex;
import io.proxima.sdk.offline.Materials;
import io.proxima.sdk.subscription.Subscription;
import io.proxima.sdk.wallet.Delivery;
import io.proxima.sdk.wallet.Wallet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What sdk-java adds to the generated SDK, and its example, against a devnet. */
@Tag("slow")
class JavaSdkTest extends OnDevnet {
  @Test
  void aCovenantIsBuiltOfflineAndFollowedOverTheWebSocket() {
    Output locked =
        Output.of(
            Amount.prox(5), new AddressLock(client.parseAddress(bob)), new Timelock(1_000_000));
    Materials materials = Materials.fetch(client, key.publicKey());
    Transaction signed = materials.builder().produce(locked).build().sign(materials.ledger(), key);

    try (Subscription<FeedEvent> feed =
            Subscription.feed(client, Calls.getFeed().finalOnly(true).addresses(List.of(bob)));
        Subscription<Vertex> vertices = Subscription.vertices(client, Calls.listVertices())) {
      Delivery.submit(client, signed);
      try (var status = Subscription.status(client, signed.id())) {
        assertThat(events(status).map(TransactionStatus::status).toList()).endsWith("final");
      }
      assertThat(
              events(feed)
                  .flatMap(event -> event.transactions().stream())
                  .findFirst()
                  .orElseThrow()
                  .id())
          .isEqualTo(signed.id().toHex());
      assertThat(vertices.next().orElseThrow().coverage()).isGreaterThan(Amount.ZERO);
    }
    assertThat(client.getBalance(bob).locked()).isEqualTo(Amount.prox(5));
    assertThatThrownBy(() -> Subscription.feed(client, Calls.getFeed().cursor("nonsense")))
        .isInstanceOf(ApiException.class);
  }

  @Test
  void aSubscriptionResumesWithoutAGapWhenItsConnectionBreaks() throws IOException {
    try (Relay relay = new Relay(client.settings().url());
        Subscription<FeedEvent> feed =
            Subscription.feed(new ProximaClient(relay.url()), Calls.getFeed().finalOnly(true))) {
      FeedEvent last = feed.next().orElseThrow();
      relay.cut();
      while (relay.connections() < 2) {
        FeedEvent next = feed.next().orElseThrow();
        assertThat(next.branch().predecessorId()).isEqualTo(last.branch().id());
        last = next;
        relay.cut();
      }
    }
  }

  @Test
  void theDepositWatcherCreditsEachPlainDepositOnceAcrossAKill() throws Exception {
    Wallet customer = new Wallet(client, key);
    Process watcher = startWatcher();
    try {
      awaitOutput("Watching");
      customer.transfer(bob, Amount.prox(5), "alice").waitForFinality();
      awaitOutput("5 PROX for " + bob + " \"alice\"");
      watcher.destroyForcibly().waitFor();
      Materials materials = Materials.fetch(client, key.publicKey());
      Address to = client.parseAddress(bob);
      Output locked = Output.of(Amount.prox(100), new AddressLock(to), new Timelock(1_000_000));
      Transaction both =
          materials
              .builder()
              .produce(locked)
              .pay(to, Amount.prox(7), Bytes.fromUtf8("alice"))
              .build()
              .sign(materials.ledger(), key);
      customer.resume(List.of(both), unused -> {}).waitForFinality();
      watcher = startWatcher();
      awaitOutput("7 PROX for " + bob);
    } finally {
      watcher.destroyForcibly().waitFor();
    }

    assertThat(
            Json.read(Files.readString(folder.resolve("books.json")), JsonNode.class)
                .get("credits"))
        .hasToString(Json.write(Map.of(bob + " \"alice\"", "12000000")));
  }

  private Process startWatcher() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "../sdk-java/src/examples/java/io/proxima/examples/DepositWatcher.java",
            client.settings().url(),
            folder.resolve("books.json").toString(),
            bob)
        .redirectErrorStream(true)
        .redirectOutput(log())
        .start();
  }

  private void awaitOutput(String text) {
    await()
        .atMost(ProximaClient.DEFAULT_WAIT)
        .untilAsserted(() -> assertThat(log()).content().contains(text));
  }

  private File log() {
    return folder.resolve("watcher.log").toFile();
  }

  private static <T> Stream<T> events(Subscription<T> subscription) {
    return Stream.generate(subscription::next).takeWhile(Optional::isPresent).map(Optional::get);
  }
}
