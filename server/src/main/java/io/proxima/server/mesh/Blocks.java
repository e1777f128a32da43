package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.view.At;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.AddedTransactions;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Final branches as blocks. */
record Blocks(Services services, FinalBranches branches) {
  /** A block names its further transactions, to be fetched one by one. This is about 7 MB. */
  private static final int FULL_AT_OPERATIONS = 20_000;

  ObjectNode block(Field request) {
    Field identifier = request.get("block_identifier");
    Branch branch = branches.find(identifier);
    if (identifier.get("index").optional(Field::number).orElse(branch.slot()) != branch.slot()) {
      return Models.object();
    }
    ObjectNode block = header(branch);
    ObjectNode answer = Models.object("block", block);
    ArrayNode transactions = block.putArray("transactions");
    int operations = 0;
    for (TransactionId id : transactionsOf(branch)) {
      if (operations < FULL_AT_OPERATIONS) {
        ObjectNode transaction = read(branch, id);
        transactions.add(transaction);
        operations += transaction.path("operations").size();
      } else {
        answer.withArrayProperty("other_transactions").add(Models.transactionIdentifier(id));
      }
    }
    return answer;
  }

  ObjectNode transaction(Field request) {
    Field identifier = request.get("block_identifier");
    if (!identifier.get("hash").isPresent()) {
      throw identifier.get("hash").invalid("is required");
    }
    Branch branch = branches.find(identifier);
    TransactionId id = request.get("transaction_identifier").get("hash").transactionId();
    boolean holds =
        isGenesis(branch) ? !initialOutputs(id).isEmpty() : addedBy(branch).contains(id);
    if (!holds) {
      throw ApiException.notFound("block " + branch.id() + " has no transaction " + id);
    }
    return Models.object("transaction", read(branch, id));
  }

  private ObjectNode header(Branch branch) {
    // Mesh has the genesis as its own parent.
    TransactionId parent = Objects.requireNonNullElse(branch.predecessorId(), branch.id());
    ObjectNode block = Models.object("block_identifier", Models.blockIdentifier(branch.id()));
    block.set("parent_block_identifier", Models.blockIdentifier(parent));
    block.put("timestamp", Models.timestamp(services.ledger(), branch.id()));
    block
        .putObject("metadata")
        .put("supply", branch.supply().toString())
        .put("coverage", branch.coverage().toString());
    return block;
  }

  private List<TransactionId> transactionsOf(Branch branch) {
    if (!isGenesis(branch)) {
      return addedBy(branch).ids(null, Integer.MAX_VALUE);
    }
    return IntStream.iterate(0, position -> position + TransactionBody.MAX_OUTPUTS)
        .mapToObj(Genesis::outputId)
        .takeWhile(first -> initialOutput(first).isPresent())
        .map(OutputId::transactionId)
        .toList();
  }

  private ObjectNode read(Branch branch, TransactionId id) {
    return isGenesis(branch)
        ? Operations.initial(services.notation(), id, initialOutputs(id))
        : Operations.transaction(
            services.notation(), services.node().history().transaction(id).orElseThrow());
  }

  private AddedTransactions addedBy(Branch branch) {
    History history = services.node().history();
    return history
        .addedBy(branch.id())
        .filter(added -> branch.slot() > history.first().slot())
        .orElseThrow(
            () ->
                new ApiException(
                    ErrorCode.BRANCH_PRUNED,
                    "this node lacks the transactions of block " + branch.id()));
  }

  private List<IdentifiedOutput> initialOutputs(TransactionId id) {
    return IntStream.range(0, TransactionBody.MAX_OUTPUTS)
        .mapToObj(index -> initialOutput(id.output(index)))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private Optional<IdentifiedOutput> initialOutput(OutputId id) {
    return services.explorer().outputs().find(id, At.slot(0)).value().map(OutputState::output);
  }

  private static boolean isGenesis(Branch branch) {
    return branch.predecessorId() == null;
  }
}
