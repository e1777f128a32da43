package io.proxima.server.operation;

import io.proxima.explorer.view.At;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import io.proxima.rpc.api.SearchApi;
import io.proxima.rpc.model.SearchResultJson;
import io.proxima.rpc.model.SearchResultListJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a pasted text stands for, from its shape and then from the ledger. */
public final class SearchOperations implements SearchApi {
  private static final Pattern SLOT = Pattern.compile("[0-9]{1,10}");
  private static final Pattern ID = Pattern.compile("(0x)?([0-9a-f]{64}|[0-9a-f]{66})");
  private static final Pattern CUT_ID = Pattern.compile("(0x)?[0-9a-f]{16,}");
  private static final Pattern ADDRESS = Pattern.compile("[a-z]{1,16}1[a-z0-9\\s]{30,}");

  private final Services services;

  public SearchOperations(Services services) {
    this.services = services;
  }

  @Override
  public CompletableFuture<SearchResultListJson> search(SearchRequest request) {
    String query = request.query().strip().toLowerCase(Locale.ROOT);
    Matcher id = ID.matcher(query);
    if (!id.matches()) {
      return CompletableFuture.completedFuture(new SearchResultListJson(byText(query)));
    }
    String hex = id.group(2);
    return (hex.length() == 2 * OutputId.LENGTH ? byOutputId(hex) : byId(hex))
        .thenApply(SearchResultListJson::new);
  }

  private List<SearchResultJson> byText(String query) {
    if (SLOT.matcher(query).matches()) {
      long slot = Long.parseLong(query);
      History history = services.node().history();
      return history.lineageAtOrBefore(Math.min(slot, Timestamp.MAX_SLOT)).stream()
          .filter(branch -> branch.slot() == slot)
          .map(branch -> new SearchResultJson("branch", branch.id().toString()))
          .toList();
    }
    if (CUT_ID.matcher(query).matches()) {
      throw ApiException.invalidParameter(
          "query",
          "an ID has 64 hex digits and an output's has 66, not "
              + query.replace("0x", "").length());
    }
    if (ADDRESS.matcher(query).matches()) {
      Notation notation = services.notation();
      return List.of(
          new SearchResultJson("address", notation.address(notation.parseAddress("query", query))));
    }
    return SequencerOperations.all(services.explorer()).value().stream()
        .filter(sequencer -> sequencer.terms().name().equalsIgnoreCase(query))
        .map(sequencer -> new SearchResultJson("sequencer", sequencer.id().toString()))
        .toList();
  }

  private CompletableFuture<List<SearchResultJson>> byOutputId(String hex) {
    OutputId id = OutputId.fromHex(hex);
    if (services.explorer().outputs().find(id, At.LATEST).value().isPresent()) {
      return CompletableFuture.completedFuture(List.of(new SearchResultJson("output", hex)));
    }
    // An output that is only pending is shown with its transaction.
    return byId(id.transactionId().toString());
  }

  private CompletableFuture<List<SearchResultJson>> byId(String hex) {
    TransactionId id = TransactionId.fromHex(hex);
    List<String> types = new ArrayList<>();
    services.node().history().branch(id).ifPresent(branch -> types.add("branch"));
    types.addAll(chainTypes(ChainId.fromHex(hex)));
    return services
        .node()
        .transaction(id)
        .thenApply(
            found -> {
              found.ifPresent(transaction -> types.add("transaction"));
              return types.stream().map(type -> new SearchResultJson(type, hex)).toList();
            });
  }

  private List<String> chainTypes(ChainId id) {
    return services
        .explorer()
        .chains()
        .history(id, new PageRequest(At.LATEST, 1, null))
        .items()
        .stream()
        .map(step -> step.after().map(tip -> ChainOperations.type(tip.output())).orElse("plain"))
        .flatMap(type -> type.equals("plain") ? Stream.of("chain") : Stream.of(type, "chain"))
        .toList();
  }
}
