package io.proxima.server.operation;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import io.proxima.rpc.model.ConeMemberJson;
import io.proxima.rpc.model.PastConeJson;
import io.proxima.server.render.Notation;
import io.proxima.server.render.TransactionRenderer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Walks back from a transaction, a generation at a time, to what earlier branches already hold. */
final class ConeWalk {
  private final Services services;
  private final ValidTransaction tip;
  private final int limit;
  private final Set<TransactionId> seen = new HashSet<>();
  private final List<ValidTransaction> members = new ArrayList<>();
  private boolean truncated;

  ConeWalk(Services services, ValidTransaction tip, int limit) {
    this.services = services;
    this.tip = tip;
    this.limit = limit;
  }

  CompletableFuture<PastConeJson> walk() {
    return visit(List.of(tip));
  }

  private CompletableFuture<PastConeJson> visit(List<ValidTransaction> generation) {
    members.addAll(generation);
    List<TransactionId> parents =
        generation.stream()
            .filter(member -> !isSettled(member.id()))
            .map(ValidTransaction::transaction)
            .flatMap(member -> Stream.concat(parentsOf(member), member.endorsements().stream()))
            .filter(seen::add)
            .sorted(Comparator.reverseOrder())
            .toList();
    int room = limit - members.size();
    truncated |= parents.size() > room;
    if (parents.isEmpty() || room == 0) {
      members.sort(Comparator.comparing(ValidTransaction::id).reversed());
      return CompletableFuture.completedFuture(
          new PastConeJson(members.stream().map(ConeWalk::member).toList(), truncated));
    }
    return Futures.all(
            parents.subList(0, Math.min(room, parents.size())), services.node()::transaction)
        .thenComposeAsync(
            found -> visit(found.stream().flatMap(Optional::stream).toList()), services.workers());
  }

  private boolean isSettled(TransactionId id) {
    History history = services.node().history();
    long baselineSlot = tip.id().isBranch() ? tip.id().slot() - 1 : tip.id().slot();
    return !id.equals(tip.id())
        && (id.isBranch()
            || history
                .includedBy(id, history.head().latest())
                .filter(branch -> branch.slot() <= baselineSlot)
                .isPresent());
  }

  private static Stream<TransactionId> parentsOf(Transaction transaction) {
    return transaction.inputs().stream().map(OutputId::transactionId).distinct();
  }

  private static ConeMemberJson member(ValidTransaction valid) {
    TransactionId id = valid.id();
    return ConeMemberJson.builder()
        .id(id.toString())
        .type(TransactionRenderer.type(id.isSequencer(), id.isBranch()))
        .slot(id.slot())
        .tick(id.timestamp().tick())
        .sequencerId(Notation.text(valid.sequencerId()))
        .parentIds(Notation.texts(parentsOf(valid.transaction()).toList()))
        .endorsements(Notation.texts(valid.transaction().endorsements()))
        .build();
  }
}
