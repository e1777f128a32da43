package io.proxima.sdk;

import static io.proxima.sdk.StubNode.LOST;
import static io.proxima.sdk.StubNode.answer;
import static io.proxima.sdk.StubNode.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.model.RequestFundsRequest;
import io.proxima.sdk.model.Sequencer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProximaClientTest {
  private static final RequestFundsRequest FUNDS =
      RequestFundsRequest.builder().address("a").amount(Amount.of(9_007_199_254_740_993L)).build();

  private StubNode node;
  private ProximaClient client;

  @BeforeEach
  void start() throws IOException {
    node = new StubNode();
    client = node.client();
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void anAmountThatADoubleCannotHoldSurvivesBothWays() {
    node.answering(
        "/v1/ledger/inflation",
        request -> answer("InflationProjection", "amount", request.target().split("=")[1]));
    node.on("/v1/faucet", answer("Submission"));

    assertThat(client.send(Calls.projectInflation().amount(FUNDS.amount())).amount().units())
        .isEqualTo(9_007_199_254_740_993L);
    client.requestFunds(FUNDS);
    assertThat(node.bodiesSentTo("/v1/faucet"))
        .containsExactly("{\"address\":\"a\",\"amount\":\"9007199254740993\"}");
  }

  @Test
  void aNewerNodesFieldsAndValuesDoNoHarm() {
    node.on(
        "/v1/delegations/.*",
        answer("Delegation", "state", "not_invented_yet", "addedLater", Map.of("a", List.of(1.5))));
    node.on("/v1/node", problem(418, "not_invented_yet", false).put("addedLater", 1));

    assertThat(client.getDelegation("any").state()).isEqualTo("not_invented_yet");
    assertThatThrownBy(client::getNodeInfo)
        .isInstanceOfSatisfying(
            ApiException.class, e -> assertThat(e.code()).isEqualTo("not_invented_yet"));
  }

  @Test
  void aReadIsTriedAgain() {
    node.on(
        "/v1/ledger/supply", problem(503, "overloaded", true), LOST, answer("Supply", "slot", 7));

    assertThat(client.getSupply().slot()).isEqualTo(7);
  }

  @Test
  void aRequestThatPaysIsRepeatedOnlyIfItWasTurnedAway() {
    node.on("/v1/faucet", problem(429, "rate_limited", true), LOST, answer("Submission"));

    assertThatThrownBy(() -> client.requestFunds(FUNDS)).isInstanceOf(TransportException.class);
    assertThat(node.requests).hasSize(2);
  }

  @Test
  void anAnswerThatStallsTimesOut() {
    node.on("/v1/node", StubNode.STALLED);
    ProximaClient impatient =
        new ProximaClient(node.settings().withTimeout(Duration.ofMillis(300)).withRetries(0));

    assertThatThrownBy(impatient::getNodeInfo)
        .isInstanceOf(TransportException.class)
        .hasMessageContaining("timed out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>", "null", "{}", "[]"})
  void anAnswerThatIsNotANodesIsATransportError(String body) {
    node.on("/v1/ledger/supply", body);

    assertThatThrownBy(client::getSupply).isInstanceOf(TransportException.class);
  }

  @Test
  void aWalkGoesOnPastAnEmptyPageAndKeepsItsFilters() {
    node.on(
        "/v1/sequencers",
        answer(
            "SequencerPage",
            "items",
            List.of(answer("Sequencer", "name", "a")),
            "nextCursor",
            "x y"),
        answer("SequencerPage", "nextCursor", "z"),
        answer("SequencerPage", "items", List.of(answer("Sequencer", "name", "b"))));

    assertThat(client.stream(Calls.listSequencers().at("final")).map(Sequencer::name))
        .containsExactly("a", "b");
    assertThat(node.requests.get(1).target()).isEqualTo("/v1/sequencers?at=final&cursor=x%20y");
  }

  @Test
  void theFeedResumesFromItsCursorAfterAnOutage() {
    JsonNode event = answer("FeedEvent", "branch", answer("Branch"), "cursor", "b");
    node.on(
        "/v1/feed",
        answer("FeedPage", "nextCursor", "a"),
        LOST,
        problem(503, "not_ready", true),
        answer("FeedPage", "items", List.of(event), "nextCursor", "c"));
    Feed feed =
        new ProximaClient(node.settings().withRetries(0))
            .feed(Calls.getFeed().after("0").memos(List.of("m", "n")));

    assertThat(feed.next().cursor()).isEqualTo("b");
    assertThat(node.requests.subList(1, node.requests.size()))
        .extracting(StubNode.Request::target)
        .containsOnly("/v1/feed?memos=m&memos=n&cursor=a&timeoutSeconds=20");
  }

  @Test
  void aBatchIsMatchedByIdAndFailsCallByCall() {
    node.on(
        "/rpc",
        Json.write(
            List.of(
                Map.of("id", 1, "error", Map.of("data", problem(404, "not_found", false))),
                Map.of("id", 0, "result", answer("Supply", "slot", 7)))));
    Calls.GetSupply supply = Calls.getSupply();
    Calls.GetChain chain = Calls.getChain("none");

    BatchAnswers answers = client.batch(List.of(supply, chain));

    assertThat(answers.get(supply).slot()).isEqualTo(7);
    assertThatThrownBy(() -> answers.get(chain)).isInstanceOf(ApiException.class);
  }

  @Test
  void theAdminTokenGoesOnlyWithAdministrativeCalls() {
    node.on("/v1/node/peers|/v1/admin/peers/.*", answer("PeerList"));
    ProximaClient admin = new ProximaClient(node.settings().withAdminToken("secret"));

    admin.listPeers();
    admin.dropPeer("127.0.0.1:1");

    assertThat(node.requests)
        .extracting(StubNode.Request::authorization)
        .containsExactly(null, "Bearer secret");
  }

  @Test
  void aNodeOfAnotherLedgerThanThePinnedOneIsRefused() {
    assertThatThrownBy(new ProximaClient(node.settings().withLedgerId(Hash.ZERO))::ledger)
        .isInstanceOf(UnsafeTransactionException.class);
  }
}
