package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.genesis.Genesis;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What the builders make is signed and submitted, and the ledger does what was asked. */
class BuildingTest {
  private static final String ALPHA = Genesis.chainId(0).toString();
  private static final String BETA = Genesis.chainId(1).toString();

  private final Api api = TestNode.shared().api();

  @Test
  void aChainIsCreatedMovedHandedOverAndEnded() {
    Account first = Account.funded("first controller");
    Account second = Account.unfunded("second controller");

    String chainId =
        first.chainOf(
            first.submit(
                first.build("buildChainCreation", "amount", "100000000", "data", "c0ffee")));
    first.submit(first.build("buildChainTransition", "chainId", chainId, "amount", "200000000"));
    first.settle("buildChainTransfer", "chainId", chainId, "to", second.address());

    assertThat(api.call("getChain", "chainId", chainId).get("data").asText()).isEqualTo("c0ffee");
    assertThat(second.balance("onChains")).isGreaterThanOrEqualTo(200_000_000);
    assertThat(first.tryBuilding("buildChainEnd", "chainId", chainId).refused("cannot_build"))
        .contains("not controlled");
    second.settle("buildChainEnd", "chainId", chainId);
    assertThat(api.call("listChainHistory", "chainId", chainId).get("items"))
        .map(step -> step.get("type").asText())
        .containsExactly("ended", "transferred", "moved", "created");
    assertThat(api.call("search", "query", chainId).findValuesAsText("type"))
        .containsExactly("chain");
  }

  @Test
  void aDelegationIsFrozenReleasedRetargetedAndReclaimed() {
    Account owner = Account.funded("delegator");
    String chainId =
        owner.chainOf(
            owner.submit(
                owner.build("buildDelegation", "sequencerId", ALPHA, "amount", "500000000")));

    JsonNode frozen = owner.awaitDelegation(chainId, "frozen");
    assertThat(frozen.get("earnings").asLong()).isPositive();
    assertThat(owner.balance("frozen")).isEqualTo(frozen.get("amount").asLong());
    assertThat(
            owner.tryBuilding("buildDelegationReclaim", "chainId", chainId).refused("cannot_build"))
        .contains("frozen until");
    owner.submit(
        owner.build(
            "buildDelegationRelease",
            "chainId",
            chainId,
            "signature",
            owner.signature(frozen.get("releasePayload"))));
    owner.awaitDelegation(chainId, "released");

    owner.submit(owner.build("buildDelegationRetarget", "chainId", chainId, "sequencerId", BETA));
    JsonNode again = owner.awaitDelegation(chainId, "frozen");
    assertThat(again.get("sequencerId").asText()).isEqualTo(BETA);
    ObjectNode request = Api.fields("chainId", chainId, "ownerPublicKey", owner.publicKey());
    api.rest(
            "requestDelegationRelease",
            request.put("signature", owner.signature(frozen.get("releasePayload"))))
        .refused("cannot_build");
    api.rest(
            "requestDelegationRelease",
            request.put("signature", owner.signature(again.get("releasePayload"))))
        .result();
    owner.awaitDelegation(chainId, "released");

    owner.settle("buildDelegationReclaim", "chainId", chainId);
    assertThat(owner.balance("spendable")).isGreaterThanOrEqualTo(1_000_000_000 - 4 * 1000);
  }

  @Test
  void aHashTimelockOpensOnlyToItsSecret() {
    Account payer = Account.funded("locks a hash");
    Account payee = Account.unfunded("knows the secret");
    String secret = "07".repeat(32);
    String hash = Sha256.of(HexFormat.of().parseHex(secret)).toString();
    String outputId =
        lock(
            payer,
            Api.fields(
                "type",
                "hash_timelock",
                "address",
                payee.address(),
                "deadlineSlot",
                1_000_000,
                "hash",
                hash));

    payee
        .tryBuilding("buildCovenantSpend", "outputId", outputId, "unlockData", "08".repeat(32))
        .refused("invalid_transaction");
    payee.settle("buildCovenantSpend", "outputId", outputId, "unlockData", secret, "fee", "2000");

    assertThat(payee.balance("spendable")).isEqualTo(50_000_000 - 2000);
    assertThat(
            payee
                .tryBuilding("buildCovenantSpend", "outputId", outputId, "unlockData", secret)
                .refused("cannot_build"))
        .contains("spent by");
  }

  @Test
  void aMultisignatureIsSpentWithACosignature() {
    Account first = Account.funded("first signer");
    Account second = Account.unfunded("second signer");
    String outputId =
        lock(
            first,
            Api.fields(
                "type",
                "multisignature",
                "threshold",
                2,
                "signers",
                List.of(first.address(), second.address())));

    JsonNode draft =
        first.build("buildCovenantSpend", "outputId", outputId, "to", second.address());
    api.attempt("submitTransaction", "transaction", first.sign(draft))
        .refused("invalid_transaction");
    ObjectNode consent =
        Api.fields(
            "publicKey",
            second.publicKey(),
            "signature",
            second.signature(draft.get("cosigningPayload")));
    first.settle(
        "buildCovenantSpend",
        "outputId",
        outputId,
        "to",
        second.address(),
        "cosignatures",
        List.of(consent),
        "validFrom",
        draft.get("validFrom"),
        "fee",
        draft.get("fee"),
        "tagAlongSequencerId",
        draft.get("tagAlongSequencerId"));

    assertThat(second.balance("spendable")).isEqualTo(50_000_000 - draft.get("fee").asLong());
  }

  @Test
  void aLockFieldThatItsTypeIgnoresIsRefused() {
    Account sender = Account.unfunded("nobody");
    ObjectNode lock = Api.fields("type", "address", "address", sender.address(), "deadlineSlot", 5);

    assertThat(
            sender
                .tryBuilding(
                    "buildCustomTransaction",
                    "outputs",
                    List.of(Api.fields("amount", "5000000", "lock", lock)))
                .refused("invalid_parameter"))
        .startsWith("outputs[0].lock.deadlineSlot: has no meaning");
  }

  @Test
  void aFeeThatNoSequencerTakesNeedsANamedOne() {
    Account sender = Account.funded("pays too little");

    sender
        .tryBuilding("buildTransfer", "payments", sender.payment(1), "fee", "1")
        .refused("cannot_build");
    assertThat(
            sender
                .build(
                    "buildTransfer",
                    "payments",
                    sender.payment(1),
                    "fee",
                    "0",
                    "tagAlongSequencerId",
                    BETA)
                .get("fee")
                .asText())
        .isEqualTo("0");
  }

  @Test
  void scatteredFundsAreWalkedAndPointToTheSweepWhichJoinsThem() {
    assertSweepsScatteredFunds(new Account(api, TestNode.SCATTERED), TestNode.SCATTERED_OUTPUTS);
  }

  /** The account has so many outputs of 1 PROX. */
  static void assertSweepsScatteredFunds(Account account, int outputs) {
    Set<String> walked = new HashSet<>();
    ObjectNode request = Api.fields("address", account.address(), "at", "final", "limit", 1000);
    do {
      JsonNode page = account.api().rest("listAddressOutputs", request).result();
      page.get("items")
          .forEach(output -> assertThat(walked.add(output.get("id").asText())).isTrue());
      request.set("cursor", page.get("nextCursor"));
    } while (request.hasNonNull("cursor"));
    assertThat(walked).hasSize(outputs);
    assertThat(account.balance("spendable")).isEqualTo(outputs * 1_000_000L);

    List<ObjectNode> large = account.payment(outputs - 10);
    assertThat(account.tryBuilding("buildTransfer", "payments", large).refused("too_many_inputs"))
        .contains("buildSweep");
    assertThat(
            account
                .tryBuilding("buildTransfer", "payments", account.payment(outputs + 1))
                .refused("insufficient_funds"))
        .contains(outputs + " PROX are spendable");
    JsonNode sweep;
    do {
      sweep = account.build("buildSweep");
      account.submit(sweep);
    } while (sweep.get("hasMoreInputs").asBoolean());
    account.settle("buildTransfer", "payments", large);
    assertThat(account.balance("outputCount")).isEqualTo(2);
  }

  private static String lock(Account payer, ObjectNode lock) {
    return payer.submit(
            payer.build(
                "buildCustomTransaction",
                "outputs",
                List.of(Api.fields("amount", "50000000", "lock", lock))))
        + "00";
  }
}
