package io.proxima.server.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The coins of every account, kept from blocks alone, as an exchange keeps them. */
final class Books {
  final Map<JsonNode, Map<String, Long>> coins = new HashMap<>();
  final Set<String> types = new HashSet<>();
  int omittedBlocks;
  int otherTransactions;

  private final MeshClient mesh;
  private JsonNode last;
  private long supply;

  Books(MeshClient mesh) {
    this.mesh = mesh;
    this.last = mesh.call("/network/status", "").get("genesis_block_identifier");
  }

  void enterBlock(long index) {
    JsonNode answer = mesh.call("/block", "'block_identifier': {'index': %d}", index);
    if (!answer.has("block")) {
      omittedBlocks++;
      return;
    }
    assertThat(answer.at("/block/parent_block_identifier")).isEqualTo(last);
    last = answer.at("/block/block_identifier");
    assertThat(last.get("index").asLong()).isEqualTo(index);
    answer.at("/block/transactions").forEach(this::enter);
    for (JsonNode other : answer.path("other_transactions")) {
      enter(
          mesh.call(
                  "/block/transaction",
                  "'block_identifier': %s, 'transaction_identifier': %s",
                  last,
                  other)
              .get("transaction"));
      otherTransactions++;
    }
    assertThat(supply).isEqualTo(answer.at("/block/metadata/supply").asLong());
  }

  void reconcile(long index) {
    coins.forEach(
        (account, held) -> {
          JsonNode answer =
              mesh.call(
                  "/account/balance",
                  "'account_identifier': %s, 'block_identifier': {'index': %d}",
                  account,
                  index);
          assertThat(answer.get("block_identifier")).isEqualTo(last);
          assertThat(answer.at("/balances/0/value").asLong())
              .as("%s at %d", account, index)
              .isEqualTo(held.values().stream().mapToLong(Long::longValue).sum());
        });
  }

  private void enter(JsonNode transaction) {
    long created = 0;
    long declared = 0;
    for (JsonNode operation : transaction.get("operations")) {
      String type = operation.get("type").asText();
      long amount = operation.at("/amount/value").asLong();
      types.add(type);
      created += amount;
      declared += type.equals("GENESIS") ? amount : operation.at("/metadata/amount/value").asLong();
      Map<String, Long> held =
          coins.computeIfAbsent(operation.get("account"), account -> new HashMap<>());
      String coin = operation.at("/coin_change/coin_identifier/identifier").asText();
      switch (operation.at("/coin_change/coin_action").asText()) {
        case "coin_created" -> assertThat(held.put(coin, amount)).isNull();
        case "coin_spent" -> assertThat(held.remove(coin)).isEqualTo(-amount);
        default -> assertThat(type).isEqualTo("INFLATION");
      }
    }
    assertThat(created).isEqualTo(declared);
    supply += created;
  }
}
