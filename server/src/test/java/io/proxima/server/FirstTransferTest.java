package io.proxima.server;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.proxima.ledger.value.Address;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The main job, with nothing but HTTP and the JDK's own cryptography. */
class FirstTransferTest {
  private static final HexFormat HEX = HexFormat.of();

  @Test
  void aNewKeyIsFundedSignsAPaymentAndSeesItBecomeFinal() throws Exception {
    KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    byte[] encoded = keys.getPublic().getEncoded();
    byte[] publicKey = Arrays.copyOfRange(encoded, encoded.length - 32, encoded.length);
    String sender = Address.of(sha256(HEX.formatHex(publicKey))).toBech32("prxd");
    String recipient = Account.unfunded("first recipient").address();
    String ledgerId = node().get("/v1/ledger").path("ledgerId");

    awaitFinal(post("/v1/faucet", Map.of("address", sender, "amount", "1000000000")));
    JsonPath built =
        post(
                "/v1/transactions/build",
                Map.of(
                    "senderPublicKey", HEX.formatHex(publicKey),
                    "payments", List.of(Map.of("to", recipient, "amount", "250000000"))))
            .statusCode(200)
            .extract()
            .jsonPath();
    String unsigned = built.getString("unsignedTransaction");
    byte[] payload =
        sha256(
            HEX.formatHex("proxima/tx".getBytes(StandardCharsets.US_ASCII)) + ledgerId + unsigned);
    assertThat(built.getString("signingPayload")).isEqualTo(HEX.formatHex(payload));
    Signature signer = Signature.getInstance("Ed25519");
    signer.initSign(keys.getPrivate());
    signer.update(payload);
    byte[] signature = signer.sign();
    byte[] forged = signature.clone();
    forged[0] ^= 1;

    post("/v1/transactions", Map.of("transaction", unsigned + HEX.formatHex(forged)))
        .statusCode(422)
        .body("code", equalTo("invalid_transaction"), "rule", equalTo("signature"));
    awaitFinal(
        post("/v1/transactions", Map.of("transaction", unsigned + HEX.formatHex(signature))));

    finalBalance(recipient).body("total", equalTo("250000000"));
    finalBalance(sender)
        .body("total", equalTo("" + (750_000_000 - Long.parseLong(built.getString("fee")))));
    post(
            "/rpc",
            Map.of(
                "jsonrpc",
                "2.0",
                "id",
                1,
                "method",
                "getBalance",
                "params",
                Map.of("address", recipient)))
        .body("result.total", equalTo("250000000"));
  }

  private static RequestSpecification node() {
    return given().baseUri(TestNode.shared().uri().toString());
  }

  private static ValidatableResponse post(String path, Map<String, ?> body) {
    return node().contentType(ContentType.JSON).body(body).post(path).then();
  }

  private static ValidatableResponse finalBalance(String address) {
    return node().get("/v1/addresses/{address}/balance?at=final", address).then();
  }

  private static void awaitFinal(ValidatableResponse submission) {
    String id = submission.statusCode(200).extract().path("transactionId");
    node()
        .get("/v1/transactions/{id}/status?waitFor=final&timeoutSeconds=120", id)
        .then()
        .body("status", equalTo("final"));
  }

  private static byte[] sha256(String hex) throws Exception {
    return MessageDigest.getInstance("SHA-256").digest(HEX.parseHex(hex));
  }
}
