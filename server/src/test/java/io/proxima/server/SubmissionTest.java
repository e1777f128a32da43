package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubmissionTest {
  private final Api api = TestNode.shared().api();

  @Test
  void aSecondPaymentSpendsThePendingChangeOfTheFirst() {
    Account sender = Account.funded("pays twice");
    Account recipient = Account.unfunded("is paid twice");

    String first = sender.submit(sender.build("buildTransfer", "payments", recipient.payment(10)));
    JsonNode second = sender.build("buildTransfer", "payments", recipient.payment(20));

    assertThat(second.at("/inputs/0/id").asText()).isEqualTo(first + "01");
    sender.waitFor(sender.submit(second), "final");
    assertThat(recipient.balance("total")).isEqualTo(30_000_000);
    assertThat(
            api.call("listAddressHistory", "address", recipient.address())
                .findValuesAsText("change"))
        .containsExactly("20000000", "10000000");
    assertThat(api.call("getOutput", "outputId", first + "01").get("spent").asBoolean()).isTrue();
  }

  @Test
  void ofTwoSpendsOfOneOutputOneIsFinalAndTheOtherConflicted() {
    Account sender = Account.funded("spends double");
    List<String> both =
        Stream.of(10, 20)
            .map(
                prox ->
                    sender.sign(sender.build("buildTransfer", "payments", sender.payment(prox))))
            .toList();

    List<String> ids =
        api.call("submitTransactions", "transactions", both).findValuesAsText("transactionId");

    assertThat(ids)
        .map(
            id ->
                api.call(
                        "getTransactionStatus",
                        "transactionId",
                        id,
                        "waitFor",
                        "final",
                        "timeoutSeconds",
                        120)
                    .get("status")
                    .asText())
        .containsExactlyInAnyOrder("final", "conflicted");
    assertThat(both)
        .map(
            hex ->
                api.call("dryRunTransaction", "transaction", hex).at("/error/rule").asText("valid"))
        .containsExactlyInAnyOrder("valid", "spent_input");
  }

  @Test
  void aBatchJudgesEachTransactionByItselfAndARepeatIsHarmless() {
    Account sender = Account.funded("submits a batch");
    JsonNode built = sender.build("buildTransfer", "payments", sender.payment(10));
    String forged = Account.unfunded("forger").sign(built);

    JsonNode results =
        api.call(
                "submitTransactions", "transactions", List.of("01", forged, sender.sign(built), ""))
            .get("items");

    assertThat(results)
        .map(result -> result.at("/error/rule").asText("valid"))
        .containsExactly("malformed", "signature", "valid", "malformed");
    sender.waitFor(results.at("/2/transactionId").asText(), "final");
    assertThat(
            api.call("submitTransaction", "transaction", sender.sign(built)).get("status").asText())
        .isEqualTo("final");
  }

  @Test
  void aTransactionForColdSigningCanBeReadButNotSubmittedEarly() {
    Account sender = Account.funded("signs cold");
    Instant later = Instant.now().plus(Duration.ofDays(1));
    JsonNode built =
        sender.build(
            "buildTransfer",
            "payments",
            List.of(sender.payment(10).get(0).put("memo", "für Zoë")),
            "validFrom",
            later.toString());

    JsonNode decoded =
        api.call("decodeTransaction", "transaction", built.get("unsignedTransaction"));
    JsonNode run =
        api.call(
            "dryRunTransaction", "transaction", built.get("unsignedTransaction"), "trace", true);

    assertThat(Instant.parse(decoded.get("time").asText())).isBetween(later.minusMillis(4), later);
    assertThat(decoded.has("id")).isFalse();
    assertThat(decoded.at("/inputs/0/output/owner").asText()).isEqualTo(sender.address());
    assertThat(decoded.at("/outputs/0/memo").asText()).isEqualTo("für Zoë");
    assertThat(decoded.get("fee")).isEqualTo(built.get("fee"));
    assertThat(run.get("valid").asBoolean()).isTrue();
    assertThat(run.get("trace")).isNotEmpty();
    api.attempt("submitTransaction", "transaction", sender.sign(built)).refused("too_early");
  }

  @Test
  void theFaucetPaysEachOfManyConcurrentRequestsOnce() {
    List<Account> accounts =
        IntStream.range(0, 300).mapToObj(i -> Account.unfunded("crowd " + i)).toList();

    List<CompletableFuture<HttpResponse<String>>> answers =
        accounts.stream()
            .map(
                account ->
                    api.sendAsync(
                        "POST",
                        "/v1/faucet",
                        Api.fields("address", account.address(), "amount", "2000000").toString()))
            .toList();
    api.attempt("requestFunds", "address", accounts.get(0).address(), "amount", "1")
        .refused("dust");
    api.attempt("requestFunds", "address", accounts.get(0).address(), "amount", "9".repeat(15))
        .refused("limit_exceeded");
    answers.stream()
        .map(answer -> Specification.parse(answer.join().body()).required("transactionId").asText())
        .distinct()
        .forEach(id -> accounts.get(0).waitFor(id, "final"));

    JsonNode balances =
        api.call("getBalances", "addresses", accounts.stream().map(Account::address).toList());
    assertThat(balances.findValuesAsText("total")).hasSize(300).containsOnly("2000000");
  }

  @Test
  void proofsVerifyAgainstTheBranchesStateRoot() {
    Account sender = Account.funded("wants proof");
    JsonNode built = sender.build("buildTransfer", "payments", sender.payment(10));
    TransactionId id = TransactionId.fromHex(sender.waitFor(sender.submit(built), "final"));
    OutputId spent = OutputId.fromHex(built.at("/inputs/0/id").asText());

    JsonNode inclusion = api.call("getTransactionProof", "transactionId", id.toString());
    JsonNode presence = api.call("getOutputProof", "outputId", id.output(0).toHex(), "at", "final");
    JsonNode absence = api.call("getOutputProof", "outputId", spent.toHex(), "at", "final");

    assertThat(proof(inclusion).includes(rootOf(inclusion), id)).isTrue();
    assertThat(proof(presence).output(rootOf(presence), id.output(0)).map(Output::amount))
        .hasValue(Amount.prox(10));
    assertThat(proof(absence).output(rootOf(absence), spent)).isEmpty();
    assertThat(List.of(presence, absence))
        .map(json -> json.get("present").asBoolean())
        .containsExactly(true, false);
    assertThat(
            api.call("getPastCone", "transactionId", inclusion.get("branchId"), "limit", 1000)
                .findValuesAsText("id"))
        .startsWith(inclusion.get("branchId").asText())
        .contains(id.toString());
  }

  private Hash rootOf(JsonNode proof) {
    return Hash.fromHex(
        api.call("getBranch", "branch", proof.get("branchId")).get("stateRoot").asText());
  }

  private static Proof proof(JsonNode json) {
    Function<String, Hash> root = name -> Hash.fromHex(json.get(name + "Root").asText());
    return new Proof(
        new StateRoot(
            root.apply("outputs"),
            root.apply("chains"),
            root.apply("transactions"),
            root.apply("predecessor")),
        json.get("nodes").valueStream().map(node -> Bytes.fromHex(node.asText())).toList());
  }
}
