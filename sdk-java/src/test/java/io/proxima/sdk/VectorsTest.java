package io.proxima.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.proof.InvalidProofException;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.model.OutputProof;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The known answers that keep the SDKs of all languages byte-compatible. */
class VectorsTest {
  static final List<JsonNode> KEYS = vectors("keys");
  static final List<JsonNode> ADDRESSES = vectors("addresses");
  static final List<JsonNode> AMOUNTS = vectors("amounts");
  static final List<JsonNode> OUTPUT_PROOFS = vectors("outputProofs");
  static final List<JsonNode> TRANSACTION_PROOFS = vectors("transactionProofs");

  @ParameterizedTest
  @FieldSource("KEYS")
  void aSeedGivesItsKeyAndAddress(JsonNode vector) {
    PrivateKey key = PrivateKey.fromSeed(Bytes.fromHex(vector.get("seed").asText()).toArray());

    assertThat(key.publicKey()).hasToString(vector.get("publicKey").asText());
    assertThat(key.address().toBech32("prxd")).isEqualTo(vector.get("address").asText());
  }

  @ParameterizedTest
  @FieldSource("ADDRESSES")
  void anAddressIsReadOrRefused(JsonNode vector) {
    check(vector, "hash", () -> Address.parse(vector.get("text").asText(), "prxd"));
  }

  @ParameterizedTest
  @FieldSource("AMOUNTS")
  void anAmountIsReadOrRefused(JsonNode vector) {
    check(vector, "units", () -> Amount.parseProx(vector.get("text").asText()));
  }

  @ParameterizedTest
  @FieldSource("OUTPUT_PROOFS")
  void anOutputProofGetsTheLedgersVerdict(JsonNode vector) {
    OutputProof proof =
        Json.read(vector.withObjectProperty("proof").put("present", true), OutputProof.class);
    OutputId id = OutputId.fromHex(vector.get("id").asText());

    checkVerdict(vector, root -> Proofs.verifyOutput(proof, root, id).isPresent());
  }

  @ParameterizedTest
  @FieldSource("TRANSACTION_PROOFS")
  void aTransactionProofGetsTheLedgersVerdict(JsonNode vector) {
    var proof = Json.read(vector.get("proof"), io.proxima.sdk.model.Proof.class);
    TransactionId id = TransactionId.fromHex(vector.get("id").asText());

    checkVerdict(vector, root -> Proofs.verifyTransaction(proof, root, id));
  }

  private static void checkVerdict(JsonNode vector, Predicate<Hash> isPresent) {
    String verdict;
    try {
      verdict =
          isPresent.test(Hash.fromHex(vector.get("trustedStateRoot").asText()))
              ? "present"
              : "absent";
    } catch (InvalidProofException e) {
      verdict = "invalid";
    }
    assertThat(verdict).isEqualTo(vector.get("verdict").asText());
  }

  private static void check(JsonNode vector, String field, Supplier<Object> read) {
    if (vector.has("error")) {
      assertThatThrownBy(read::get).hasMessage(vector.get("error").asText());
    } else {
      assertThat(read.get()).hasToString(vector.get(field).asText());
    }
  }

  private static List<JsonNode> vectors(String name) {
    return StubNode.VECTORS.get(name).valueStream().toList();
  }
}
