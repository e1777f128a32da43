package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;

/** A client with a key of its own, which knows only the API and Ed25519. */
public record Account(Api api, PrivateKey key) {
  public static Account unfunded(String name) {
    return new Account(TestNode.shared().api(), TestNode.key(name));
  }

  /** With 1,000 PROX. */
  public static Account funded(String name) {
    return unfunded(name).fund();
  }

  Account fund() {
    waitFor(
        api.call("requestFunds", "address", address(), "amount", "1000000000")
            .get("transactionId")
            .asText(),
        "final");
    return this;
  }

  public String address() {
    return key.address().toBech32("prxd");
  }

  public String publicKey() {
    return key.publicKey().toString();
  }

  public Api.Outcome tryBuilding(String operation, Object... pairs) {
    return api.rest(operation, Api.fields(pairs).put("senderPublicKey", publicKey()));
  }

  public JsonNode build(String operation, Object... pairs) {
    return tryBuilding(operation, pairs).result();
  }

  public String signature(JsonNode payload) {
    return key.sign(Hash.fromHex(payload.asText())).toHex();
  }

  public String sign(JsonNode built) {
    return built.get("unsignedTransaction").asText() + signature(built.get("signingPayload"));
  }

  public String submit(JsonNode built) {
    return api.call("submitTransaction", "transaction", sign(built)).get("transactionId").asText();
  }

  /** Builds, signs and submits, and gives the ID once a final branch holds the transaction. */
  public String settle(String operation, Object... pairs) {
    return waitFor(submit(build(operation, pairs)), "final");
  }

  public String waitFor(String transactionId, String goal) {
    JsonNode status =
        api.call(
            "getTransactionStatus",
            "transactionId",
            transactionId,
            "waitFor",
            goal,
            "timeoutSeconds",
            120);
    assertThat(status.get("status").asText()).isIn(goal, "final");
    return transactionId;
  }

  public long balance(String part) {
    return api.call("getBalance", "address", address()).get(part).asLong();
  }

  /** A payment of so many PROX to this account, as a request has it. */
  public List<ObjectNode> payment(long prox) {
    return List.of(Api.fields("to", address(), "amount", Amount.prox(prox).toString()));
  }

  /** The chain of a transaction's first output. */
  String chainOf(String transactionId) {
    return api.call("getTransaction", "transactionId", transactionId)
        .at("/outputs/0/chainId")
        .asText();
  }

  JsonNode awaitDelegation(String chainId, String state) {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> api.attempt("getDelegation", "chainId", chainId, "at", "final").json(),
            delegation -> delegation.path("state").asText().equals(state));
  }
}
