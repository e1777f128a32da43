package io.proxima.server.operation;

import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.view.At;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.DryRun;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.rpc.model.DryRunJson;
import io.proxima.rpc.model.TransactionJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.problem.Refusals;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Looks at transactions, signed or not, without submitting them. */
final class Trials {
  private final Services services;

  Trials(Services services) {
    this.services = services;
  }

  CompletableFuture<TransactionJson> decode(String hex) {
    TransactionBody body = parse(hex);
    return inputsOf(body)
        .thenApplyAsync(
            known -> services.transactions().unchecked(body, known), services.workers());
  }

  CompletableFuture<DryRunJson> dryRun(String hex, boolean withTrace) {
    TransactionBody body = parse(hex);
    return inputsOf(body)
        .thenApplyAsync(known -> judge(body, known, withTrace), services.workers());
  }

  private CompletableFuture<Map<OutputId, Output>> inputsOf(TransactionBody body) {
    int most = services.constants().maxInputs();
    if (body.inputs().size() > most) {
      throw new InvalidTransactionException(
          Rule.LIMIT, "a transaction has at most " + most + " inputs, not " + body.inputs().size());
    }
    return services.node().outputs(body.inputs());
  }

  private DryRunJson judge(TransactionBody body, Map<OutputId, Output> known, boolean withTrace) {
    DryRunJson.Builder json =
        DryRunJson.builder().transaction(services.transactions().unchecked(body, known));
    Transaction transaction =
        body instanceof UnsignedTransaction unsigned
            ? unsigned.withBlankSignature()
            : (Transaction) body;
    Optional<ApiException> refusal = unavailableInput(transaction, known);
    if (refusal.isEmpty()) {
      List<Output> consumed = body.inputs().stream().map(known::get).toList();
      DryRun run =
          services.node().validator().dryRun(transaction, consumed, body instanceof Transaction);
      refusal = run.failure().map(Refusals::of);
      json.trace(withTrace ? run.trace().lines() : null);
    }
    return json.valid(refusal.isEmpty())
        .error(refusal.map(ApiException::problem).orElse(null))
        .build();
  }

  private Optional<ApiException> unavailableInput(
      Transaction transaction, Map<OutputId, Output> known) {
    for (OutputId input : transaction.inputs()) {
      if (!known.containsKey(input)) {
        return Optional.of(
            new ApiException(ErrorCode.UNKNOWN_INPUT, "this node knows no output " + input));
      }
      Optional<TransactionId> rival =
          services
              .explorer()
              .outputs()
              .find(input, At.LATEST)
              .value()
              .flatMap(OutputState::spentBy)
              .filter(spender -> !spender.equals(transaction.id()));
      if (rival.isPresent()) {
        return Optional.of(
            ApiException.brokenRule(
                Rule.SPENT_INPUT.code(), "output " + input + " is spent by " + rival.get()));
      }
    }
    return Optional.empty();
  }

  /** Every length is written out, so bytes cannot be both a signed and an unsigned transaction. */
  private static TransactionBody parse(String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    try {
      return Transaction.parse(bytes);
    } catch (InvalidTransactionException notSigned) {
      try {
        return UnsignedTransaction.parse(bytes);
      } catch (InvalidTransactionException notUnsigned) {
        throw notSigned;
      }
    }
  }
}
