package io.proxima.server.render;

import io.proxima.explorer.status.TransactionStatus;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.rpc.model.InputJson;
import io.proxima.rpc.model.OutputJson;
import io.proxima.rpc.model.TransactionJson;
import io.proxima.rpc.model.TransactionStatusJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Transactions and their statuses. */
public final class TransactionRenderer {
  private final Notation notation;
  private final OutputRenderer outputs;

  public TransactionRenderer(Ledger ledger) {
    this.notation = new Notation(ledger);
    this.outputs = new OutputRenderer(ledger);
  }

  public List<TransactionJson> list(List<ValidTransaction> transactions) {
    return transactions.stream().map(valid -> valid(valid).build()).toList();
  }

  public TransactionJson.Builder valid(ValidTransaction valid) {
    Transaction transaction = valid.transaction();
    return body(transaction, valid.id(), valid.consumed()::get);
  }

  /** A transaction that may be unsigned or invalid, with those of its inputs that are known. */
  public TransactionJson unchecked(TransactionBody body, Map<OutputId, Output> known) {
    TransactionId id = body instanceof Transaction signed ? signed.id() : null;
    return body(body, id, input -> known.get(body.inputs().get(input))).build();
  }

  public static String type(boolean isSequencer, boolean isBranch) {
    return isBranch ? "branch" : isSequencer ? "milestone" : "ordinary";
  }

  public static TransactionStatusJson status(TransactionId id, TransactionStatus status) {
    return TransactionStatusJson.builder()
        .transactionId(id.toString())
        .status(Notation.name(status.state()))
        .branchId(Notation.text(status.branchId()))
        .finality(status.branchId().isPresent() ? status.finality() : null)
        .conflictingTransactionId(Notation.text(status.conflictingId()))
        .build();
  }

  private interface Consumed {
    @Nullable Output at(int input);
  }

  private TransactionJson.Builder body(
      TransactionBody body, @Nullable TransactionId id, Consumed consumed) {
    List<InputJson> inputs = new ArrayList<>();
    for (OutputId input : body.inputs()) {
      Output output = consumed.at(inputs.size());
      inputs.add(
          new InputJson(
              input.toHex(),
              body.unlockData(inputs.size()).toHex(),
              output == null ? null : outputs.output(input, output)));
    }
    List<OutputJson> produced = new ArrayList<>();
    long fee = 0;
    long inflation = 0;
    for (Output output : body.outputs()) {
      produced.add(outputs.output(id == null ? null : id.output(produced.size()), output));
      fee = cappedSum(fee, output.tagAlong().isPresent() ? output.amount() : Amount.ZERO);
      inflation = cappedSum(inflation, output.inflation());
    }
    return TransactionJson.builder()
        .id(id == null ? null : id.toString())
        .type(type(body.isSequencer(), body.isBranch()))
        .slot(body.slot())
        .tick(body.timestamp().tick())
        .time(notation.time(body.timestamp()))
        .sender(notation.address(body.sender()))
        .senderPublicKey(body.senderKey().toString())
        .sequencerId(body.isSequencer() && !produced.isEmpty() ? produced.get(0).chainId() : null)
        .inputs(inputs)
        .outputs(produced)
        .endorsements(Notation.texts(body.endorsements()))
        .fee(Long.toString(fee))
        .inflation(Long.toString(inflation))
        .size(body.size() + (id == null ? TransactionBody.SIGNATURE_LENGTH : 0));
  }

  /** Only an invalid transaction can reach the cap. */
  private static long cappedSum(long sum, Amount more) {
    return sum + Math.min(more.units(), Long.MAX_VALUE - sum);
  }
}
