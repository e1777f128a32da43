package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.index.Movement;
import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.server.render.Notation;
import java.util.List;

/** The operations of one transaction, in the making. */
final class Operations {
  static final String SUCCESS = "SUCCESS";

  enum Type {
    GENESIS,
    INPUT,
    OUTPUT,
    FEE,
    INFLATION
  }

  private final Notation notation;
  private final boolean happened;
  private final ArrayNode list = JsonNodeFactory.instance.arrayNode();

  /** Mesh wants a status on what a node has seen, and none on what is being constructed. */
  Operations(Notation notation, boolean happened) {
    this.notation = notation;
    this.happened = happened;
  }

  static ObjectNode transaction(Notation notation, ValidTransaction valid) {
    Operations operations = new Operations(notation, true);
    Movement movement = Movement.of(valid);
    for (IdentifiedOutput coin : coinsAmong(movement.consumed())) {
      operations.spend(Account.of(coin), coin.id(), coin.amount());
    }
    for (IdentifiedOutput coin : coinsAmong(movement.produced())) {
      operations.create(typeOf(coin.output()), coin);
    }
    return operations.asTransaction(valid.id());
  }

  /** The initial outputs that share a transaction ID. */
  static ObjectNode initial(Notation notation, TransactionId id, List<IdentifiedOutput> outputs) {
    Operations operations = new Operations(notation, true);
    outputs.forEach(coin -> operations.create(Type.GENESIS, coin));
    return operations.asTransaction(id);
  }

  /** A stem holds no tokens and is nobody's. */
  static boolean isCoin(IdentifiedOutput output) {
    return output.output().stem().isEmpty();
  }

  ArrayNode list() {
    return list;
  }

  void spend(Account account, OutputId coin, Amount amount) {
    ObjectNode operation = add(Type.INPUT, account).set("amount", Models.amount(-amount.units()));
    changeCoin(operation, "coin_spent", coin);
  }

  /** An output of an unsigned transaction, which has no ID yet. */
  void pay(Account account, Output output) {
    credit(typeOf(output), account, output);
  }

  private void create(Type type, IdentifiedOutput coin) {
    Account account = Account.of(coin);
    int index = list.size();
    ObjectNode operation = credit(type, account, coin.output());
    operation.withObjectProperty("operation_identifier").put("network_index", coin.id().index());
    changeCoin(operation, "coin_created", coin.id());
    Amount inflation = coin.output().inflation();
    if (!inflation.isZero()) {
      // The coin's amount includes it, so an amount here would count it twice.
      ObjectNode minting = add(Type.INFLATION, account);
      minting.putArray("related_operations").addObject().put("index", index);
      minting.putObject("metadata").set("amount", Models.amount(inflation.units()));
    }
  }

  private ObjectNode credit(Type type, Account account, Output output) {
    ObjectNode operation = add(type, account).set("amount", Models.amount(output.amount().units()));
    Ownership.paymentMemo(output)
        .ifPresent(memo -> operation.putObject("metadata").put("memo", memo.toUtf8()));
    return operation;
  }

  private ObjectNode add(Type type, Account account) {
    ObjectNode operation =
        Models.object("operation_identifier", Models.object().put("index", list.size()));
    operation.put("type", type.name());
    if (happened) {
      operation.put("status", SUCCESS);
    }
    list.add(operation);
    return operation.set("account", account.identifier(notation));
  }

  private ObjectNode asTransaction(TransactionId id) {
    return Models.object("transaction_identifier", Models.transactionIdentifier(id))
        .set("operations", list);
  }

  private static void changeCoin(ObjectNode operation, String action, OutputId coin) {
    operation
        .putObject("coin_change")
        .put("coin_action", action)
        .set("coin_identifier", Models.coinIdentifier(coin));
  }

  private static Type typeOf(Output output) {
    return output.tagAlong().isPresent() ? Type.FEE : Type.OUTPUT;
  }

  private static List<IdentifiedOutput> coinsAmong(List<IdentifiedOutput> outputs) {
    return outputs.stream().filter(Operations::isCoin).toList();
  }
}
