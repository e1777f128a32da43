package io.proxima.server.mesh;

import static io.proxima.server.mesh.MeshClient.json;
import static io.proxima.server.mesh.MeshNode.ALICE;
import static io.proxima.server.mesh.MeshNode.BOB;
import static io.proxima.server.mesh.MeshNode.COIN;
import static io.proxima.server.mesh.MeshNode.FEE;
import static io.proxima.server.mesh.MeshNode.PLAIN;
import static io.proxima.server.mesh.MeshNode.SEQUENCER;
import static io.proxima.server.mesh.MeshNode.SPARE;
import static io.proxima.server.mesh.MeshNode.STILL_LOCKED;
import static io.proxima.server.mesh.MeshNode.UNLOCKED;
import static io.proxima.server.mesh.Samples.account;
import static io.proxima.server.mesh.Samples.amount;
import static io.proxima.server.mesh.Samples.input;
import static io.proxima.server.mesh.Samples.lockedAccount;
import static io.proxima.server.mesh.Samples.lockedChain;
import static io.proxima.server.mesh.Samples.operations;
import static io.proxima.server.mesh.Samples.output;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
  private static final JsonNode ALICE_KEY =
      json("{'hex_bytes': '%s', 'curve_type': 'edwards25519'}", ALICE.publicKey());
  private static final long ALL_BUT_FEE = COIN.minus(FEE).units();

  @TempDir static Path directory;
  private static MeshNode node;
  private static MeshClient online;
  private static MeshClient offline;

  @BeforeAll
  static void start() throws IOException {
    node = new MeshNode(directory);
    online = node.online;
    offline = node.offline;
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  @Test
  void aPaymentMadeOfflineArrivesAndEveryAccountReconcilesAtEveryBlock() {
    JsonNode operations =
        operations(
            input(PLAIN, account(ALICE)),
            input(UNLOCKED, lockedAccount()),
            output(account(BOB), COIN.units()).set("metadata", json("{'memo': 'Grüße'}")),
            output(account(ALICE), ALL_BUT_FEE));
    JsonNode unsigned = offline.call("/construction/payloads", payloadsRequest(operations, "{}"));
    JsonNode parsed = parse(unsigned.get("unsigned_transaction"), false);
    assertThat(parsed.get("operations")).hasSize(5).containsAll(operations);
    assertThat(parsed.at("/operations/4/type").asText()).isEqualTo("FEE");
    assertThat(parsed.at("/operations/4/amount/value").asLong()).isEqualTo(FEE.units());
    assertThat(parsed.has("account_identifier_signers")).isFalse();

    JsonNode signed =
        offline
            .call("/construction/combine", combineRequest(unsigned, ALICE))
            .get("signed_transaction");
    assertThat(parse(signed, true).get("account_identifier_signers"))
        .containsExactly(account(ALICE));
    JsonNode hash = offline.call("/construction/hash", "'signed_transaction': %s", signed);
    assertThat(online.call("/construction/submit", "'signed_transaction': %s", signed))
        .isEqualTo(hash);
    JsonNode id = hash.get("transaction_identifier");
    assertThat(coins(account(ALICE), true))
        .containsOnlyKeys(SPARE.toHex(), id.get("hash").asText() + "01");

    node.awaitFinal(id);
    assertThat(online.refusal("/mempool/transaction", "'transaction_identifier': %s", id))
        .startsWith("not_found");
    assertThat(online.refusal("/construction/metadata", "'options': %s", options(operations, "{}")))
        .contains("was spent by " + id.get("hash").asText());
    assertBooksBalance();
  }

  @Test
  void aPendingTransactionIsInTheMempoolWithItsOperations() {
    // It pays the sequencer nothing, so it stays pending.
    JsonNode operations =
        operations(
            input(MeshNode.ALSO_UNLOCKED, lockedAccount()), output(lockedChain(), COIN.units()));
    String request =
        payloadsRequest(operations, "{}")
            .replace("\"minimum_fee\":\"" + FEE, "\"minimum_fee\":\"0");
    JsonNode signed =
        offline
            .call(
                "/construction/combine",
                combineRequest(offline.call("/construction/payloads", request), ALICE))
            .get("signed_transaction");
    JsonNode id =
        online
            .call("/construction/submit", "'signed_transaction': %s", signed)
            .get("transaction_identifier");

    assertThat(online.call("/mempool", "").get("transaction_identifiers")).contains(id);
    assertThat(
            online
                .call("/mempool/transaction", "'transaction_identifier': %s", id)
                .findValuesAsText("type"))
        .containsExactly("INPUT", "OUTPUT", "FEE");
  }

  @Test
  void forgottenChangeIsNotPaidAsAFeeUnlessTheClientSaysSo() {
    JsonNode operations = operations(input(SPARE, account(ALICE)), output(account(BOB), 5_000_000));

    assertThat(offline.refusal("/construction/payloads", payloadsRequest(operations, "{}")))
        .contains("cannot_build", "is the change missing?");
    assertThat(
            offline
                .call(
                    "/construction/payloads",
                    payloadsRequest(operations, "{'max_fee': '" + COIN + "'}"))
                .get("payloads"))
        .hasSize(1);
  }

  @Test
  void paymentsThatLeaveNoFeeOrAreDustAreRefused() {
    ObjectNode input = input(SPARE, account(ALICE));
    JsonNode huge = output(account(BOB), Long.MAX_VALUE);

    assertThat(refusedPayloads(input, output(account(BOB), COIN.units())))
        .startsWith("insufficient_funds");
    assertThat(refusedPayloads(input, huge.deepCopy(), huge.deepCopy()))
        .startsWith("insufficient_funds");
    assertThat(
            refusedPayloads(
                input, output(account(BOB), 1), output(account(ALICE), ALL_BUT_FEE - 1)))
        .contains("invalid_transaction", "deposit");
  }

  @Test
  void coinsThatAreNotAsDescribedAreRefusedBeforeSigning() {
    ObjectNode misstated = input(SPARE, account(ALICE)).set("amount", amount(-7));

    assertThat(refusedMetadata(misstated)).endsWith("holds " + COIN + ", not 7");
    assertThat(refusedMetadata(input(SPARE, account(BOB)))).endsWith("is of another account");
    assertThat(refusedMetadata(input(STILL_LOCKED, lockedAccount()))).endsWith("is still locked");
    assertThat(refusedMetadata(input(Genesis.outputId(1_000_000), account(ALICE))))
        .startsWith("unknown_input");
  }

  @Test
  void aColdSignerChoosesTheTimeAndOnlyItsOwnSignatureFits() {
    Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
    JsonNode operations =
        operations(input(SPARE, account(ALICE)), output(account(BOB), ALL_BUT_FEE));
    JsonNode unsigned =
        offline.call(
            "/construction/payloads",
            payloadsRequest(operations, "{'valid_from': '" + tomorrow + "'}"));
    JsonNode terms = parse(unsigned.get("unsigned_transaction"), false).get("metadata");

    assertThat(Instant.parse(terms.get("valid_from").asText()))
        .isBetween(tomorrow.minusSeconds(1), tomorrow);
    assertThat(terms.get("signing_payload")).isEqualTo(unsigned.at("/payloads/0/hex_bytes"));
    assertThat(offline.refusal("/construction/combine", combineRequest(unsigned, BOB)))
        .contains("invalid_transaction", "signature");
  }

  @Test
  void parsingRefusesWhatItsOperationsWouldHide() {
    Output plain = Outputs.address(BOB.address(), COIN.minus(FEE));
    Output takenBack =
        Output.of(plain.amount(), new DeadlineLock(BOB.address(), ALICE.address(), 1));

    assertThat(parse(json("'%s'", envelopeOf(plain)), false).get("operations")).hasSize(3);
    for (Output hidden :
        List.of(takenBack, plain.inserting(1, new Timelock(9)), plain.withAmount(FEE))) {
      assertThat(
              offline.refusal(
                  "/construction/parse",
                  "'signed': false, 'transaction': '%s'",
                  envelopeOf(hidden)))
          .endsWith("does more than its operations would show");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          /block                   | 'block_identifier': {'index': 4000000000}  | branch_not_indexed: slot 4000000000 is not final yet
          /block                   | 'block_identifier': {'index': -1}          | block_identifier.index: must be a whole number
          /block                   | 'block_identifier': {'hash': 'ab'}         | must have 64 hex digits
          /block                   | 'block_identifier': 7                      | block_identifier: must be an object
          /block/transaction       | 'block_identifier': {'index': 0}           | block_identifier.hash: is required
          /account/balance         | 'account_identifier': {'address': 'prxd1'} | invalid_address: account_identifier.address
          /account/balance         | 'currencies': [{'symbol': 'BTC'}]          | currencies[0].symbol: must be PROX
          /account/coins           | 'account_identifier': {'sub_account': {'address': 'x'}} | must be one of locked, on_chains
          /construction/derive     | 'public_key': {'curve_type': 'secp256k1'}  | must be edwards25519
          /construction/preprocess | 'operations': []                           | must have an INPUT
          /construction/preprocess | 'operations': [{'type': 'FEE'}]            | must be INPUT or OUTPUT
          /construction/hash       | 'signed_transaction': '02'                 | its version is 2
          /construction/submit     | 'signed_transaction': '01000100'           | signed_transaction: is not what
          /search/transactions     | 'limit': 1                                 | not_available
          """)
  void badInputIsAnAnnouncedErrorThatNamesTheCause(String path, String fields, String cause) {
    assertThat(online.refusal(path, fields)).contains(cause);
  }

  @Test
  void aMistypedMemoIsNotDropped() {
    JsonNode operations =
        operations(
            input(SPARE, account(ALICE)),
            output(account(BOB), 1).set("metadata", json("{'Memo': 'x'}")));

    assertThat(offline.refusal("/construction/preprocess", "'operations': %s", operations))
        .endsWith("operations[1].metadata: takes memo, and not 'Memo'");
  }

  @Test
  void theOfflineServerKnowsItsNetworkAndNothingOfTheLedgersState() {
    assertThat(
            offline.post("/network/list", "{}", 200).at("/network_identifiers/0/network").asText())
        .isEqualTo(online.network());
    assertThat(
            offline
                .call("/construction/derive", "'public_key': %s", ALICE_KEY)
                .get("account_identifier"))
        .isEqualTo(account(ALICE));
    assertThat(offline.refusal("/network/status", "")).endsWith("is not served in offline mode");
    assertThat(
            offline
                .post(
                    "/network/options",
                    "{\"network_identifier\": {\"blockchain\": \"proxima\", \"network\": \"mainnet\"}}",
                    500)
                .get("message")
                .asText())
        .isEqualTo("wrong_network");
  }

  @Test
  void theManualNumbersTheErrorsAsTheServerDoes() throws IOException {
    String manual = Files.readString(Path.of("../docs/mesh.md")).replace('\n', ' ');

    assertThat(online.call("/network/options", "").at("/allow/errors"))
        .allSatisfy(
            error ->
                assertThat(manual)
                    .contains(
                        " %s `%s`%s"
                            .formatted(
                                error.get("code"),
                                error.get("message").asText(),
                                error.get("retriable").asBoolean() ? "†" : "")));
  }

  private static void assertBooksBalance() {
    Books books = new Books(online);
    long current =
        online.call("/network/status", "").at("/current_block_identifier/index").asLong();
    for (long index = 0; index <= current; index++) {
      books.enterBlock(index);
      books.reconcile(index);
    }
    assertThat(books.omittedBlocks).isPositive();
    assertThat(books.otherTransactions).isPositive();
    assertThat(books.types)
        .containsExactlyInAnyOrder("GENESIS", "INPUT", "OUTPUT", "FEE", "INFLATION");
    assertThat(
            books.coins.keySet().stream()
                .map(account -> account.at("/sub_account/address").asText()))
        .contains("", "locked", "on_chains", "delegated", "chain_locked", "tag_along", "covenant");
    books.coins.forEach(
        (account, held) -> {
          // The sequencer moves those on while this reads.
          if (!account.at("/sub_account/address").asText().matches("on_chains|delegated")) {
            assertThat(coins(account, false)).isEqualTo(held);
          }
        });
  }

  private static Map<String, Long> coins(JsonNode account, boolean withMempool) {
    Map<String, Long> coins = new HashMap<>();
    for (JsonNode coin :
        online
            .call(
                "/account/coins",
                "'account_identifier': %s, 'include_mempool': %s",
                account,
                withMempool)
            .get("coins")) {
      coins.put(coin.at("/coin_identifier/identifier").asText(), coin.at("/amount/value").asLong());
    }
    return coins;
  }

  private static String envelopeOf(Output payment) {
    UnsignedTransaction unsigned =
        new TransactionBuilder(node.ledger(), ALICE.publicKey())
            .consume(new IdentifiedOutput(SPARE, Outputs.address(ALICE.address(), COIN)))
            .produce(payment)
            .produce(Outputs.tagAlong(SEQUENCER, ALICE.address(), FEE))
            .build();
    return new Envelope<>(List.of(new Intent.Coin(SPARE, COIN, false)), unsigned).toHex();
  }

  private static JsonNode options(JsonNode operations, String wishes) {
    return offline
        .call("/construction/preprocess", "'operations': %s, 'metadata': " + wishes, operations)
        .get("options");
  }

  private static String payloadsRequest(JsonNode operations, String wishes) {
    JsonNode terms =
        online
            .call("/construction/metadata", "'options': %s", options(operations, wishes))
            .get("metadata");
    return "'operations': %s, 'metadata': %s, 'public_keys': [%s]"
        .formatted(operations, terms, ALICE_KEY);
  }

  private static String combineRequest(JsonNode unsigned, PrivateKey signer) {
    Bytes signature = signer.sign(Hash.fromHex(unsigned.at("/payloads/0/hex_bytes").asText()));
    return "'unsigned_transaction': %s, 'signatures': [{'signature_type': 'ed25519', 'hex_bytes': '%s'}]"
        .formatted(unsigned.get("unsigned_transaction"), signature.toHex());
  }

  private static String refusedPayloads(ObjectNode... operations) {
    return offline.refusal("/construction/payloads", payloadsRequest(operations(operations), "{}"));
  }

  private static String refusedMetadata(ObjectNode input) {
    return online.refusal(
        "/construction/metadata", "'options': %s", options(operations(input), "{}"));
  }

  private static JsonNode parse(JsonNode transaction, boolean signed) {
    return offline.call(
        "/construction/parse", "'transaction': %s, 'signed': %s", transaction, signed);
  }
}
