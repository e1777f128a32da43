package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private final Api api = TestNode.shared().api();
  private final Account nobody = Account.unfunded("nobody");

  @Test
  void addressesAndIdsWorkAsPeoplePasteThem() {
    String address = "  " + nobody.address().toUpperCase(Locale.ROOT) + " ";
    String genesis = api.call("getLedger").get("genesisBranchId").asText();
    String id = " 0x" + genesis.toUpperCase(Locale.ROOT) + " ";

    assertThat(api.call("getBalance", "address", address, "at", id).get("address").asText())
        .isEqualTo(nobody.address());
    assertThat(api.rpc("getBranch", Api.fields("branch", id + "\n")).result().get("id").asText())
        .isEqualTo(genesis);
    assertThat(api.call("search", "query", id).at("/items/0/id").asText()).isEqualTo(genesis);
    assertThat(api.call("search", "query", address).at("/items/0/id").asText())
        .isEqualTo(nobody.address());
  }

  @Test
  void aTypoAndAnotherNetworksAddressAreToldApart() {
    String typo =
        nobody.address().substring(0, 10)
            + (nobody.address().charAt(10) == 'q' ? 'p' : 'q')
            + nobody.address().substring(11);
    String foreign = nobody.key().address().toBech32("prx");

    assertThat(api.attempt("getBalance", "address", typo).refused("invalid_address"))
        .contains("typo");
    assertThat(api.attempt("search", "query", typo).refused("invalid_address")).contains("typo");
    assertThat(
            api.attempt("getBalances", "addresses", List.of(nobody.address(), foreign))
                .refused("wrong_network"))
        .startsWith("addresses[1]: ")
        .contains("another network");
    assertThat(api.call("validateAddress", "address", foreign).at("/error/code").asText())
        .isEqualTo("wrong_network");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /v1/branches?limit=1001          | invalid_parameter | limit: must be a whole number of at least 1 and at most 1000
          /v1/branches?limit=1.5           | invalid_parameter | limit: must be a whole number
          /v1/branches?limit=1e999999999   | invalid_parameter | limit: must be a whole number
          /v1/branches?limit=1&limit=2     | invalid_parameter | limit: is given more than once
          /v1/branches?cursor=abc          | invalid_cursor    | cursor
          /v1/branches?at=%ff              | invalid_request   | UTF-8
          /v1/branches/newest              | invalid_parameter | branch: must be latest, final, a branch ID or a slot
          /v1/branches/4000000000          | branch_not_found  | slot
          /v1/branches/a%2Fb               | invalid_request   | URL
          /v1/transactions/abcd            | invalid_parameter | transactionId: must have 64 hex digits, not 4
          /v1/transactions/pending?cursor=z | invalid_cursor   | cursor
          /v1/feed?finalOnly=true&theta=0.5 | invalid_parameter | theta: must be a number above 0.5 and below 1
          /v1/feed?theta=0.9               | invalid_parameter | finalOnly
          /v1/feed?finalOnly=yes           | invalid_parameter | finalOnly: must be true or false
          /v1/outputs?lockType=padlock     | invalid_parameter | lockType: must be one of address,
          /v1/ledger/time?time=yesterday   | invalid_parameter | time: must be an RFC 3339 time
          /v1/ledger/time?time=1999-01-01T00:00:00Z | invalid_parameter | the ledger's start
          /v1/search?query=0123456789abcdef0123 | invalid_parameter | 64 hex digits
          /v1/faucet                       | method_not_allowed | POST
          /v1/nothing                      | unknown_operation | /docs
          /ws                              | invalid_request   | WebSocket
          """)
  void aBadUrlGetsItsCause(String url, String code, String detail) {
    assertThat(api.problem("GET", url, "").refused(code)).contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{"to":"$to","amount":5}]                     | invalid_parameter | payments[0].amount: must be a string
          [{"to":"$to","amount":"1.5"}]                 | invalid_parameter | payments[0].amount: must be a whole number of base units
          [{"to":"$to","amount":"9223372036854775808"}] | invalid_parameter | more than a ledger can hold
          [{"to":"$to","amount":"5000000","mem":"x"}]   | invalid_parameter | payments[0].mem: is unknown
          [{"to":"$to","amount":"5","memo":"\\ud800"}]  | invalid_parameter | payments[0].memo: is not valid Unicode
          [{"to":"$to","amount":"5","amount":"6"}]      | invalid_json      | twice
          [{"amount":"5000000"}]                        | invalid_parameter | payments[0].to: is required
          []                                            | invalid_parameter | payments: has 0 items
          [}                                            | invalid_json      | line 1
          [{"to":"$to","amount":"5"}]                   | dust              | storage deposit
          [{"to":"$to","amount":"5000000","memo":null}] | insufficient_funds | 0 PROX are spendable
          """)
  void aBadPaymentGetsItsCause(String payments, String code, String detail) {
    String body =
        "{\"senderPublicKey\":\"%s\",\"payments\":%s}"
            .formatted(nobody.publicKey(), payments.replace("$to", nobody.address()));
    assertThat(api.problem("POST", "/v1/transactions/build", body).refused(code)).contains(detail);
  }

  @Test
  void aMemoIsMeasuredInBytes() {
    ObjectNode payment = nobody.payment(5).get(0).put("memo", "é".repeat(200));
    assertThat(
            nobody
                .tryBuilding("buildTransfer", "payments", List.of(payment))
                .refused("invalid_parameter"))
        .startsWith("payments[0].memo: has 400 bytes");
  }

  @Test
  void scriptsThatDoNotCompileAndScriptsThatFailAreToldApart() {
    assertThat(api.attempt("compileScript", "source", "add(1,").refused("invalid_script"))
        .contains("column");
    assertThat(
            api.attempt("evaluateScript", "source", "require(false, !!!no_luck)")
                .refused("script_failed"))
        .contains("no luck");
    api.attempt("evaluateScript", "source", "$0").refused("script_failed");
    api.attempt("decompileScript", "bytecode", "19").refused("invalid_script");
  }

  @Test
  void whatTheNodeNeverSawIsNotFound() {
    String id = "00000001" + "02".repeat(28);
    for (String operation :
        List.of("getTransaction", "getTransactionStatus", "getPastCone", "getTransactionProof")) {
      api.attempt(operation, "transactionId", id).refused("not_found");
    }
    for (String operation : List.of("getChain", "listChainHistory", "getDelegation")) {
      api.attempt(operation, "chainId", id).refused("not_found");
    }
    api.attempt("getOutput", "outputId", id + "00").refused("not_found");
    api.attempt("getBalance", "address", nobody.address(), "at", id).refused("branch_not_found");
    assertThat(
            api.call("getTransactionStatuses", "transactionIds", List.of(id))
                .at("/items/0/error/code")
                .asText())
        .isEqualTo("not_found");
    assertThat(api.call("search", "query", id).get("items")).isEmpty();
  }
}
