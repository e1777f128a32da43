package io.proxima.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/** Puts on the ledger what the specification's examples stand for, and names it in them. */
final class ExampleLedger {
  /** The first test key of RFC 8032. */
  private static final String SEED =
      "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";

  private final Api api = TestNode.shared().api();
  private final Account sender =
      new Account(api, PrivateKey.fromSeed(HexFormat.of().parseHex(SEED))).fund();
  private final String sequencerId = Genesis.chainId(0).toString();
  private final String chain = submit("buildChainCreation", "amount", "50000000");
  private final String covenant =
      submit(
          "buildCustomTransaction",
          "outputs",
          List.of(
              Api.fields(
                  "amount", "50000000", "lock", Api.fields("type", "script", "source", "true"))));

  /** No sequencer gains by freezing it, so it stays open. */
  private final String open =
      submit(
          "buildDelegation",
          "sequencerId",
          sequencerId,
          "amount",
          "50000000",
          "minSharePermille",
          1000);

  private final String delegated =
      submit("buildDelegation", "sequencerId", sequencerId, "amount", "300000000");
  private final JsonNode frozen = sender.awaitDelegation(sender.chainOf(delegated), "frozen");
  private final String branchId = frozen.get("branchId").asText();
  private final String settled =
      api.call("getRawTransaction", "transactionId", chain).get("transaction").asText();
  private final String unsigned =
      sender
          .build("buildTransfer", "payments", sender.payment(1))
          .get("unsignedTransaction")
          .asText();
  private final String validFrom = Instant.now().plusSeconds(600).toString();

  /** The operation's example, with real IDs, and with whatever would move fixed. */
  ObjectNode request(String operation) {
    ObjectNode request = Specification.routes().get(operation).example();
    replace(request, "at", branchId);
    replace(request, "branch", branchId);
    replace(request, "transactionId", chain);
    replace(request, "transactionIds", List.of(chain));
    replace(request, "transaction", operation.equals("submitTransaction") ? settled : unsigned);
    replace(request, "transactions", List.of(settled));
    replace(request, "signature", sender.signature(frozen.get("releasePayload")));
    replace(request, "chainId", sender.chainOf(chainFor(operation)));
    if (request.has("senderPublicKey")) {
      replace(request, "outputId", covenant + "00");
      request.put("validFrom", validFrom).put("tagAlongSequencerId", sequencerId);
    }
    if (operation.equals("getFeed")) {
      request.put("limit", 1);
    }
    return request;
  }

  private String chainFor(String operation) {
    if (operation.matches("buildDelegation(TopUp|Retarget|Reclaim)")) {
      return open;
    }
    return operation.contains("Delegation") ? delegated : chain;
  }

  private String submit(String operation, Object... pairs) {
    return sender.submit(sender.build(operation, pairs));
  }

  private static void replace(ObjectNode request, String field, Object value) {
    if (request.has(field)) {
      request.set(field, Specification.JSON.valueToTree(value));
    }
  }
}
