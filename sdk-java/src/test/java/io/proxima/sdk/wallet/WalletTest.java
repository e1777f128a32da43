package io.proxima.sdk.wallet;

import static io.proxima.sdk.StubNode.VECTORS;
import static io.proxima.sdk.StubNode.answer;
import static io.proxima.sdk.StubNode.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.StubNode;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.UnsafeTransactionException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The wallet before a node that builds the shared vectors, honest and tampered. */
class WalletTest {
  static final PrivateKey KEY =
      PrivateKey.fromSeed(Bytes.fromHex(VECTORS.at("/keys/0/seed").asText()).toArray());
  static final List<JsonNode> SIGNED = VECTORS.get("signed").valueStream().toList();
  static final List<JsonNode> REFUSED = VECTORS.get("refused").valueStream().toList();
  static final List<JsonNode> REISSUED = VECTORS.get("reissued").valueStream().toList();
  private static final String SUBMIT = "/v1/transactions";

  private StubNode node;

  @BeforeEach
  void start() throws IOException {
    node = new StubNode().on(SUBMIT, answer("Submission"));
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @ParameterizedTest
  @FieldSource("SIGNED")
  void anHonestBuildIsSignedAndGetsAnIdThatIsWorkedOutLocally(JsonNode vector) {
    Transaction sent = send(vector, unused -> {}).transaction();

    assertThat(sent.id()).hasToString(vector.get("transactionId").asText());
    assertThat(node.bodiesSentTo(SUBMIT))
        .containsExactly("{\"transaction\":" + vector.get("transaction") + "}");
    assertThat(Wallet.chainOf(sent).map(ChainId::toHex).orElse(""))
        .isEqualTo(vector.path("chainId").asText());
  }

  @ParameterizedTest
  @FieldSource("REFUSED")
  void aTamperedBuildIsNeverSigned(JsonNode vector) {
    List<Transaction> signed = new ArrayList<>();

    assertThatThrownBy(() -> send(vector, signed::add))
        .isInstanceOf(UnsafeTransactionException.class);
    assertThat(signed).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("REISSUED")
  void aReissueHasTheBytesOfTheOtherSdks(JsonNode vector) {
    node.on("/v1/ledger/time", answer("LedgerTime").setAll((ObjectNode) vector.get("now")));
    List<JsonNode> sequencers =
        vector
            .get("sequencers")
            .valueStream()
            .<JsonNode>map(one -> answer("Sequencer").setAll((ObjectNode) one))
            .toList();
    node.on("/v1/sequencers", answer("SequencerPage", "items", sequencers));
    Transaction first = send(vector, unused -> {}).transaction();

    Optional<Transaction> second =
        new Reissuer(new Building(node.client(), KEY.publicKey(), SendOptions.DEFAULT), KEY)
            .reissue(List.of(first));

    assertThat(second.map(one -> one.id().toHex()).orElse(""))
        .isEqualTo(vector.at("/second/transactionId").asText());
  }

  @Test
  void aBuildDatedFarAheadIsRefused() {
    node.on(
        "/v1/ledger",
        answer("Ledger", "startTime", Instant.now().plus(Duration.ofDays(1)))
            .setAll((ObjectNode) VECTORS.get("ledger")));

    assertThatThrownBy(() -> send(SIGNED.get(0), unused -> {}))
        .isInstanceOf(UnsafeTransactionException.class)
        .hasMessageContaining("dated");
  }

  @Test
  void nothingIsSentThatTheRecorderCouldNotStore() {
    assertThatThrownBy(
            () ->
                send(
                    SIGNED.get(0),
                    signed -> {
                      throw new IllegalStateException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(node.bodiesSentTo(SUBMIT)).isEmpty();
  }

  @Test
  void aSubmissionWithNoAnswerIsNotCalledAFailure() {
    node.on(SUBMIT, StubNode.LOST);

    assertThatThrownBy(() -> send(SIGNED.get(0), unused -> {}))
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining(SIGNED.get(0).get("transactionId").asText());
  }

  @Test
  void aNodeThatBreaksDownMayHaveTakenTheTransaction() {
    node.on(SUBMIT, problem(500, "internal_error", false));

    assertThatThrownBy(() -> send(SIGNED.get(0), unused -> {}))
        .isInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void aRefusedSubmissionIsTheNodesError() {
    node.on(SUBMIT, problem(422, "invalid_transaction", false));

    assertThatThrownBy(() -> send(SIGNED.get(0), unused -> {})).isInstanceOf(ApiException.class);
  }

  @Test
  void aRefusalOfARetryDoesNotShowThatTheFirstTryFailed() {
    node.on(SUBMIT, problem(503, "not_ready", true), problem(401, "unauthorized", false));
    Transaction signed =
        Draft.parse(Bytes.fromHex(SIGNED.get(0).get("unsigned").asText())).sign(Hash.ZERO, KEY);

    assertThatThrownBy(
            () -> Delivery.submit(new ProximaClient(node.settings().withRetries(1)), signed))
        .isInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void aStoredTransactionThatThisKeyDidNotSignIsNeverReissued() {
    Transaction forged =
        Transaction.parse(
            Bytes.fromHex(REFUSED.get(0).get("unsigned").asText() + "00".repeat(64)).toArray());

    assertThatThrownBy(() -> new Wallet(node.client(), KEY).resume(List.of(forged), unused -> {}))
        .hasMessageContaining("not signed by this key");
  }

  private Delivery send(JsonNode vector, Consumer<Transaction> recorder) {
    node.on(
        "/v1/transactions/build.*",
        answer(
            "BuiltTransaction",
            "unsignedTransaction",
            vector.get("unsigned"),
            "signingPayload",
            vector.get("signingPayload")));
    ChainId target =
        vector.has("tagAlongSequencerId")
            ? ChainId.fromHex(vector.get("tagAlongSequencerId").asText())
            : null;
    return new Wallet(
            new ProximaClient(node.settings().withRetries(0)),
            KEY,
            SendOptions.DEFAULT.withSequencer(target))
        .send(drafts -> ask(drafts, vector), recorder);
  }

  private static Draft ask(Drafts drafts, JsonNode vector) {
    JsonNode terms = vector.get("delegation");
    if (terms != null) {
      ChainId sequencer = ChainId.fromHex(terms.get("sequencerId").asText());
      return drafts
          .delegations()
          .create(
              new DelegationTerms(
                  sequencer,
                  terms.get("maxFreezeEpochs").asInt(),
                  terms.get("minSharePermille").asInt()),
              Amount.of(terms.get("amount").asLong()));
    }
    return drafts.transfer(
        vector
            .get("payments")
            .valueStream()
            .map(
                one ->
                    new Payment(
                        Address.parse(one.get("to").asText(), "prxd"),
                        Amount.of(one.get("amount").asLong()),
                        one.path("memo").asText()))
            .toList());
  }
}
