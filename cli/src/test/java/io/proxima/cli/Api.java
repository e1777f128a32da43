package io.proxima.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A node's REST API, as an outside client uses it. */
public record Api(URI uri) {
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  public JsonPath get(String path) {
    return answer(given().get(uri.resolve(path)));
  }

  public JsonPath post(String path, Map<String, ?> body) {
    return answer(given().contentType(ContentType.JSON).body(body).post(uri.resolve(path)));
  }

  /** Returns the ID of the faucet's payment. */
  public String requestFunds(Address to, Amount amount) {
    return post("/v1/faucet", Map.of("address", text(to), "amount", amount.toString()))
        .getString("transactionId");
  }

  /** Has the node build a payment, signs it here, and returns its ID. */
  public String pay(PrivateKey from, Address to, Amount amount) {
    Map<String, String> payment = Map.of("to", text(to), "amount", amount.toString());
    JsonPath built =
        post(
            "/v1/transactions/build",
            Map.of("senderPublicKey", from.publicKey().toString(), "payments", List.of(payment)));
    Bytes signature = from.sign(Hash.fromHex(built.getString("signingPayload")));
    String transaction = built.getString("unsignedTransaction") + signature.toHex();
    return post("/v1/transactions", Map.of("transaction", transaction)).getString("transactionId");
  }

  public String status(String transactionId) {
    Response response = given().get(uri.resolve("/v1/transactions/" + transactionId + "/status"));
    return response.statusCode() == 200 ? response.path("status") : response.path("code");
  }

  public void awaitFinal(String transactionId) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(status(transactionId)).isEqualTo("final"));
  }

  public Amount finalBalance(Address address) {
    return Amount.of(
        Long.parseLong(
            get("/v1/addresses/" + text(address) + "/balance?at=final").getString("total")));
  }

  public String text(Address address) {
    return address.toBech32(get("/v1/ledger").getString("addressPrefix"));
  }

  private static JsonPath answer(Response response) {
    assertThat(response.statusCode()).as(response.asString()).isBetween(200, 299);
    return response.jsonPath();
  }
}
