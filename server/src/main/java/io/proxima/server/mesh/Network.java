package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.Ledger;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A ledger as a Mesh network, which its ID names. */
record Network(Ledger ledger) {
  static final String LIST = "/network/list";

  private static final String BLOCKCHAIN = "proxima";
  private static final String MESH_VERSION = "1.5.1";

  void require(Field identifier) {
    boolean ours =
        identifier.get("blockchain").text().equalsIgnoreCase(BLOCKCHAIN)
            && identifier.get("network").text().equalsIgnoreCase(ledger.id().toHex())
            && !identifier.get("sub_network_identifier").isPresent();
    if (!ours) {
      throw new ApiException(ErrorCode.WRONG_NETWORK, "the only network here is " + identifier());
    }
  }

  ObjectNode list() {
    return Models.object("network_identifiers", Models.array(List.of(identifier())));
  }

  ObjectNode options() {
    ObjectNode options = Models.object();
    String release = Network.class.getPackage().getImplementationVersion();
    options
        .putObject("version")
        .put("rosetta_version", MESH_VERSION)
        .put("node_version", Objects.requireNonNullElse(release, "unpackaged"));
    ObjectNode allow =
        options
            .putObject("allow")
            .put("historical_balance_lookup", true)
            .put("mempool_coins", true)
            .put("timestamp_start_index", 0)
            .put("block_hash_case", "lower_case")
            .put("transaction_hash_case", "lower_case");
    allow
        .putArray("operation_statuses")
        .addObject()
        .put("status", Operations.SUCCESS)
        .put("successful", true);
    ArrayNode types = allow.putArray("operation_types");
    Stream.of(Operations.Type.values()).map(Enum::name).forEach(types::add);
    allow.putArray("errors").addAll(Errors.all());
    allow.putArray("call_methods");
    allow.putArray("balance_exemptions");
    return options;
  }

  private ObjectNode identifier() {
    return Models.object().put("blockchain", BLOCKCHAIN).put("network", ledger.id().toHex());
  }
}
