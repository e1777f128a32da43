package io.proxima.server.mesh;

import static io.proxima.server.mesh.MeshClient.json;
import static io.proxima.server.mesh.MeshNode.ALICE;
import static io.proxima.server.mesh.MeshNode.COIN;
import static io.proxima.server.mesh.MeshNode.SEQUENCER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.OutputId;
import java.util.List;

/** Operations and their parts, as a client writes them. */
final class Samples {
  private Samples() {}

  static JsonNode operations(ObjectNode... operations) {
    for (int i = 0; i < operations.length; i++) {
      operations[i].set("operation_identifier", json("{'index': %d}", i));
    }
    return json("%s", List.of(operations));
  }

  static ObjectNode input(OutputId coin, JsonNode account) {
    return json(
            "{'type': 'INPUT', 'account': %s, 'amount': %s, 'coin_change': {'coin_action': 'coin_spent', 'coin_identifier': {'identifier': '%s'}}}",
            account, amount(-COIN.units()), coin.toHex())
        .require();
  }

  static ObjectNode output(JsonNode account, long units) {
    return json("{'type': 'OUTPUT', 'account': %s, 'amount': %s}", account, amount(units))
        .require();
  }

  static JsonNode amount(long units) {
    return json("{'value': '%d', 'currency': {'symbol': 'PROX', 'decimals': 6}}", units);
  }

  static JsonNode account(PrivateKey key) {
    return json("{'address': '%s'}", key.address().toBech32("prxd"));
  }

  static JsonNode lockedAccount() {
    return account(ALICE).<ObjectNode>require().set("sub_account", json("{'address': 'locked'}"));
  }

  static JsonNode lockedChain() {
    return json("{'address': '%s', 'sub_account': {'address': 'chain_locked'}}", SEQUENCER);
  }
}
