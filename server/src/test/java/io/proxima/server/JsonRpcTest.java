package io.proxima.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.googlecode.jsonrpc4j.JsonRpcClientException;
import com.googlecode.jsonrpc4j.JsonRpcHttpClient;
import com.googlecode.jsonrpc4j.JsonRpcParam;
import com.googlecode.jsonrpc4j.ProxyUtil;
import io.proxima.rpc.model.BalanceJson;
import io.proxima.rpc.model.EvaluateScriptRequestJson;
import io.proxima.rpc.model.EvaluationJson;
import io.proxima.rpc.model.LedgerJson;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonRpcTest {
  private final Api api = TestNode.shared().api();

  interface StockClient {
    LedgerJson getLedger();

    BalanceJson getBalance(@JsonRpcParam("address") String address);

    EvaluationJson evaluateScript(EvaluateScriptRequestJson request);
  }

  /** An answer is summed up as its ID, a colon, and its error code or "ok". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"jsonrpc":"2.0","method":"getLedger","id":1}             | 1:ok
          {"jsonrpc":"2.0","method":"getLedger","id":"a"}           | "a":ok
          {"jsonrpc":"2.0","method":"getLedger","id":null}          | null:ok
          {"jsonrpc":"2.0","method":"getLedger"}                    | nothing
          {"jsonrpc":"2.0","method":"nope"}                         | nothing
          {"jsonrpc":"2.0","method":"nope","id":2}                  | 2:-32601
          {"jsonrpc":"2.0","meth                                    | null:-32700
          []                                                        | null:-32600
          [1,2]                                                     | [null:-32600, null:-32600]
          {"jsonrpc":"2.0","method":1}                              | null:-32600
          {"jsonrpc":"2.0","method":"getLedger","id":{}}            | null:-32600
          {"jsonrpc":"2.0","method":"getBalance","params":{},"id":3} | 3:-32602
          [{"jsonrpc":"2.0","method":"getLedger"},{"jsonrpc":"2.0","method":"getLedger"}] | nothing
          [{"jsonrpc":"2.0","method":"getLedger","id":1},{"jsonrpc":"2.0","method":"getLedger"},{"jsonrpc":"2.0","method":"nope","id":2}] | [1:ok, 2:-32601]
          [{"jsonrpc":"2.0","method":"getLedger","id":7},{"jsonrpc":"2.0","method":"getLedger","id":7}] | [7:ok, 7:ok]
          {"method":"getLedger","id":4}                             | 4:-32600
          {"jsonrpc":"2.0","method":"getLedger","id":5,"params":1}  | 5:-32600
          {"jsonrpc":"2.0","method":"getLedger","id":6,"param":{}}  | 6:-32600
          {"jsonrpc":"2.0","method":"getBranch","id":8,"params":[1,2]} | 8:-32602
          {"jsonrpc":"2.0","method":"getBranch","id":9,"params":{"branch":0}} | 9:ok
          {"jsonrpc":"2.0","method":"getBranch","id":9,"params":{"branch":4000000000}} | 9:-32000
          """)
  void envelopesFollowTheStandardOnHttpAndWebSocket(String request, String expected) {
    HttpResponse<String> response = api.send("POST", "/rpc", request);
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(
            response.body().isEmpty() ? "nothing" : summary(Specification.parse(response.body())))
        .isEqualTo(expected);
    try (RpcClient socket = api.socket()) {
      if (expected.equals("nothing")) {
        socket.send(request);
        assertThat(summary(socket.exchange(Api.envelope(99, "getLedger", null))))
            .isEqualTo("99:ok");
      } else {
        assertThat(summary(socket.exchange(request))).isEqualTo(expected);
      }
    }
  }

  static Stream<String> ids() {
    return Stream.of(
        "9007199254740993",
        "1.5",
        "-0",
        "1e400",
        "9".repeat(5000),
        "\"null\"",
        "\"" + "é".repeat(100_000) + "\"");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("ids")
  void anIdOfAnySizeComesBackAsSent(String id) {
    String answer =
        api.send("POST", "/rpc", "{\"jsonrpc\":\"2.0\",\"method\":\"getLedger\",\"id\":" + id + "}")
            .body();
    assertThat(answer).startsWith("{\"jsonrpc\":\"2.0\",\"id\":" + id + ",\"result\":");
  }

  @Test
  void theStockJsonRpc4jClientWorks() throws IOException {
    JsonRpcHttpClient http = new JsonRpcHttpClient(TestNode.shared().uri().resolve("/rpc").toURL());
    StockClient client =
        ProxyUtil.createClientProxy(getClass().getClassLoader(), StockClient.class, http);

    assertThat(client.getLedger().addressPrefix()).isEqualTo("prxd");
    assertThat(client.getBalance(Account.unfunded("nobody").address()).total()).isEqualTo("0");
    assertThat(
            client
                .evaluateScript(new EvaluateScriptRequestJson("concat(1, 2)", null, false))
                .result())
        .isEqualTo("0102");
    assertThatThrownBy(() -> client.getBalance("prxd1"))
        .isInstanceOfSatisfying(
            JsonRpcClientException.class,
            error -> assertThat(error.getData().get("code").asText()).isEqualTo("invalid_address"));
  }

  @Test
  void discoveryNamesEveryMethod() {
    JsonNode document = api.rpc("rpc.discover", Api.fields()).result();

    assertThat(document)
        .isEqualTo(Specification.parse(api.send("GET", "/openrpc.json", "").body()));
    assertThat(document.get("methods"))
        .map(method -> method.get("name").asText())
        .containsAll(Specification.routes().keySet())
        .contains("subscribeFeed", "unsubscribe");
  }

  @Test
  void aSubscriptionOverHttpPointsToTheWebSocket() {
    assertThat(api.rpc("subscribeFeed", Api.fields()).refused("unknown_operation")).contains("/ws");
  }

  private static String summary(JsonNode answer) {
    if (answer.isArray()) {
      return answer.valueStream().map(JsonRpcTest::summary).sorted().toList().toString();
    }
    assertThat(answer.get("jsonrpc").asText()).isEqualTo("2.0");
    return answer.get("id") + ":" + (answer.has("result") ? "ok" : answer.at("/error/code"));
  }
}
