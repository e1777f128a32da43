package io.proxima.sdk.wallet;

import static io.proxima.sdk.StubNode.answer;
import static io.proxima.sdk.StubNode.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.StubNode;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.TransactionFailedException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** "Failed" lets the caller pay again, so it is said only when no attempt can be final. */
class DeliveryTest {
  private static final Transaction FIRST = parse(WalletTest.REISSUED.get(0));
  private static final Transaction SECOND = parse(WalletTest.REISSUED.get(0).get("second"));
  private static final String STRANGER = "77".repeat(32);
  private static final String STATUSES = "/v1/transactions/statuses";
  private static final Map<String, Object> UNSEEN =
      Map.of("error", problem(404, "not_found", false));

  private StubNode node;

  @BeforeEach
  void start() throws IOException {
    node = new StubNode();
    node.on(
        "/v1/node/sync",
        answer("SyncStatus", "latestSlot", 9000, "finalSlot", 9000, "indexedSlot", 9000));
    node.on("/v1/ledger/time", answer("LedgerTime")).on("/v1/sequencers", answer("SequencerPage"));
    node.on("/v1/transactions", problem(422, "invalid_transaction", false));
    singleStatus("pending", null);
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void theFirstAttemptMayWinAfterAll() {
    node.on(STATUSES, results(status("final"), status("conflicted")));

    assertThat(waitOnce()).isEqualTo(FIRST);
  }

  @Test
  void aConflictWithItsOwnEarlierAttemptIsNoFailure() {
    node.on(STATUSES, results(status("included"), status("conflicted")));
    singleStatus("conflicted", FIRST.id().toHex());

    assertThatThrownBy(this::waitOnce).isInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void aConflictWithAStrangerIsAFailure() {
    node.on(STATUSES, results(status("conflicted"), status("conflicted")));
    singleStatus("conflicted", STRANGER);

    assertFails("conflicted");
  }

  @Test
  void anExpiredAttemptIsNoFailureWhileAnotherLives() {
    node.on(STATUSES, results(status("expired"), status("pending")));

    assertThatThrownBy(this::waitOnce)
        .isInstanceOfSatisfying(
            OutcomeUnknownException.class,
            e -> assertThat(e.transactionIds()).containsExactly(FIRST.id(), SECOND.id()));
  }

  @Test
  void whatANodeNeverSawHasExpiredOnlyIfItsHistoryReachesBack() {
    node.on(STATUSES, results(status("expired"), UNSEEN));
    assertThatThrownBy(this::waitOnce).isInstanceOf(OutcomeUnknownException.class);

    node.on("/v1/branches/" + SECOND.slot() + "/transactions", answer("TransactionPage"));
    assertFails("expired");

    node.on(
        "/v1/node/sync",
        answer("SyncStatus", "latestSlot", 9000, "finalSlot", 100, "indexedSlot", 9000));
    assertThatThrownBy(this::waitOnce).isInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void aRefusedTransactionHasFailedOnceTheSpendOfItsInputIsFinal() {
    node.on(
        "/v1/outputs/.*",
        answer(
            "OutputState",
            "output",
            answer("Output", "lock", answer("Lock")),
            "spentBy",
            STRANGER));
    strangerIs("included");
    assertThatThrownBy(this::waitOnce).isInstanceOf(OutcomeUnknownException.class);

    strangerIs("final");
    assertFails("conflicted");
  }

  private void strangerIs(String status) {
    node.answering(
        STATUSES,
        request ->
            request.body().contains(STRANGER) ? results(status(status)) : results(UNSEEN, UNSEEN));
  }

  private void assertFails(String status) {
    assertThatThrownBy(this::waitOnce)
        .isInstanceOfSatisfying(
            TransactionFailedException.class, e -> assertThat(e.status()).isEqualTo(status));
  }

  private Transaction waitOnce() {
    return new Wallet(node.client(), WalletTest.KEY)
        .resume(List.of(FIRST, SECOND), unused -> {})
        .waitForFinality(Duration.ZERO);
  }

  private void singleStatus(String status, String rival) {
    node.on(
        "/v1/transactions/.*/status",
        answer("TransactionStatus", "status", status, "conflictingTransactionId", rival));
  }

  private static Map<String, Object> status(String status) {
    return Map.of("status", status);
  }

  private static JsonNode results(Object... items) {
    return answer("TransactionResultList", "items", List.of(items));
  }

  private static Transaction parse(JsonNode vector) {
    return Transaction.parse(Bytes.fromHex(vector.get("transaction").asText()).toArray());
  }
}
