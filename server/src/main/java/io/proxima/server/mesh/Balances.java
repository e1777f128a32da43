package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.index.LockType;
import io.proxima.explorer.query.Addresses;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.query.Chains;
import io.proxima.explorer.query.OutputFilter;
import io.proxima.explorer.query.OutputState;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.node.branch.Branch;
import io.proxima.server.operation.Services;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What accounts hold. */
record Balances(Services services, FinalBranches branches) {
  /** Mesh has no pages of coins. */
  private static final int MOST_COINS = 50_000;

  private static final int PAGE = 1_000;

  ObjectNode balance(Field request) {
    Account account = account(request);
    Branch branch = branches.find(request.get("block_identifier"));
    Amount balance = balanceOf(account, At.branch(branch.id()));
    return answerAt(branch).set("balances", Models.array(List.of(Models.amount(balance.units()))));
  }

  CompletableFuture<ObjectNode> coins(Field request) {
    Account account = account(request);
    Branch current = branches.current();
    Field withMempool = request.get("include_mempool");
    if (!withMempool.optional(Field::flag).orElse(false)) {
      return CompletableFuture.completedFuture(
          list(account, current, outputsAround(account, At.branch(current.id()))));
    }
    if (account.kind() != Account.Kind.PLAIN) {
      throw withMempool.invalid("is for an address without a sub-account");
    }
    return services
        .explorer()
        .funds()
        .of(account.address(), MOST_COINS + 1, null)
        .thenApplyAsync(funds -> list(account, current, funds.outputs()), services.workers());
  }

  private Account account(Field request) {
    request.get("currencies").optional(Field::items).orElse(List.of()).forEach(Models::requireProx);
    return Account.read(request.get("account_identifier"), services.notation());
  }

  private Amount balanceOf(Account account, At at) {
    Addresses addresses = services.explorer().addresses();
    Chains chains = services.explorer().chains();
    return switch (account.kind()) {
      case PLAIN -> addresses.plainFunds(account.address(), at).value();
      case LOCKED -> {
        Balance balance = addresses.balance(account.address(), at).value();
        yield balance
            .spendable()
            .plus(balance.locked())
            .minus(addresses.plainFunds(account.address(), at).value());
      }
      case ON_CHAINS -> addresses.balance(account.address(), at).value().onChains();
      case DELEGATED -> {
        Balance balance = addresses.balance(account.address(), at).value();
        yield balance.delegated().plus(balance.frozen());
      }
      case CHAIN_LOCKED -> chains.funds(account.chainId(), at).value().locked();
      case TAG_ALONG -> chains.funds(account.chainId(), at).value().tagAlong();
      case COVENANT -> covenant(account, at).map(IdentifiedOutput::amount).orElse(Amount.ZERO);
    };
  }

  /** The account's coins, maybe among others of its address. */
  private List<IdentifiedOutput> outputsAround(Account account, At at) {
    return switch (account.kind()) {
      case PLAIN, LOCKED, ON_CHAINS ->
          walk(new OutputFilter(account.address(), null, LockType.ADDRESS, null), at);
      case DELEGATED ->
          walk(new OutputFilter(account.address(), null, LockType.DELEGATION, null), at);
      case CHAIN_LOCKED ->
          walk(new OutputFilter(null, account.chainId(), LockType.CHAIN, null), at);
      case TAG_ALONG ->
          walk(new OutputFilter(null, account.chainId(), LockType.TAG_ALONG, null), at);
      case COVENANT -> covenant(account, at).stream().toList();
    };
  }

  private Optional<IdentifiedOutput> covenant(Account account, At at) {
    return services
        .explorer()
        .outputs()
        .find(account.outputId(), at)
        .value()
        .filter(state -> state.spentBy().isEmpty())
        .map(OutputState::output)
        .filter(coin -> Operations.isCoin(coin) && Account.of(coin).equals(account));
  }

  private List<IdentifiedOutput> walk(OutputFilter filter, At at) {
    List<IdentifiedOutput> outputs = new ArrayList<>();
    String cursor = null;
    do {
      Page<IdentifiedOutput> page =
          services.explorer().outputs().list(filter, new PageRequest(at, PAGE, cursor));
      outputs.addAll(page.items());
      cursor = page.nextCursor();
    } while (cursor != null && outputs.size() <= MOST_COINS);
    return outputs;
  }

  private static ObjectNode list(Account account, Branch branch, List<IdentifiedOutput> outputs) {
    if (outputs.size() > MOST_COINS) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "there are more than " + MOST_COINS + " coins: page through /v1/outputs");
    }
    ObjectNode answer = answerAt(branch);
    ArrayNode coins = answer.putArray("coins");
    for (IdentifiedOutput coin : outputs) {
      if (Account.of(coin).equals(account)) {
        coins.add(
            Models.object("coin_identifier", Models.coinIdentifier(coin.id()))
                .<ObjectNode>set("amount", Models.amount(coin.amount().units())));
      }
    }
    return answer;
  }

  private static ObjectNode answerAt(Branch branch) {
    return Models.object("block_identifier", Models.blockIdentifier(branch.id()));
  }
}
