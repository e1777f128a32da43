package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.TextFormat;
import java.util.List;

/** The small objects of Mesh that many endpoints share. */
final class Models {
  private static final String SYMBOL = "PROX";
  private static final int DECIMALS = 6;

  private Models() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ObjectNode object(String name, JsonNode value) {
    return object().set(name, value);
  }

  static ArrayNode array(List<? extends JsonNode> items) {
    return JsonNodeFactory.instance.arrayNode().addAll(items);
  }

  static ObjectNode blockIdentifier(TransactionId branchId) {
    return object().put("index", branchId.slot()).put("hash", branchId.toHex());
  }

  static ObjectNode transactionIdentifier(TransactionId id) {
    return object().put("hash", id.toHex());
  }

  static ObjectNode coinIdentifier(OutputId id) {
    return object().put("identifier", id.toHex());
  }

  static ObjectNode amount(long units) {
    ObjectNode amount = object().put("value", Long.toString(units));
    amount.putObject("currency").put("symbol", SYMBOL).put("decimals", DECIMALS);
    return amount;
  }

  static long timestamp(Ledger ledger, TransactionId id) {
    return ledger.instantOf(id.timestamp()).toEpochMilli();
  }

  static void requireProx(Field currency) {
    currency.get("symbol").mustBe(SYMBOL);
    if (currency.get("decimals").number() != DECIMALS) {
      throw currency.get("decimals").invalid("must be " + DECIMALS);
    }
  }

  static Amount readCredit(Field amount) {
    requireProx(amount.get("currency"));
    return amount.get("value").units();
  }

  static Amount readDebit(Field amount) {
    requireProx(amount.get("currency"));
    Field value = amount.get("value");
    if (!value.text().startsWith("-")) {
      throw value.invalid("must be negative: it is what the coin holds, with a minus");
    }
    return value.as(
        TextFormat.TEXT, text -> Notation.amount(TextFormat.AMOUNT.normalize(text.substring(1))));
  }
}
