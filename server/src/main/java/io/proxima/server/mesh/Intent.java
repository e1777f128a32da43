package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.TextFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a client's operations ask for: to spend some coins of one address on some payments. */
record Intent(Address sender, List<Coin> coins, List<Output> payments) {
  /**
   * A coin as the client describes it.
   *
   * @param locked whether it is of the {@code locked} sub-account, with a timelock that has passed
   */
  record Coin(OutputId id, Amount amount, boolean locked) {
    Account account(Address owner) {
      return Account.of(locked ? Account.Kind.LOCKED : Account.Kind.PLAIN, owner);
    }
  }

  static Intent read(Field operations, Notation notation) {
    Address sender = null;
    List<Coin> coins = new ArrayList<>();
    List<Output> payments = new ArrayList<>();
    for (Field operation : operations.items()) {
      Field type = operation.get("type");
      boolean spends = type.text().equals(Operations.Type.INPUT.name());
      if (!spends && !type.text().equals(Operations.Type.OUTPUT.name())) {
        throw type.invalid("must be INPUT or OUTPUT; the fee is the difference between them");
      }
      Account account = Account.read(operation.get("account"), notation);
      if (spends) {
        coins.add(coin(operation, account));
        if (sender != null && !sender.equals(account.address())) {
          throw operation.get("account").invalid("a transaction spends the coins of one address");
        }
        sender = account.address();
      } else {
        payments.add(payment(operation, account));
      }
    }
    if (sender == null) {
      throw operations.invalid("must have an INPUT");
    }
    return new Intent(sender, coins, payments);
  }

  /** The coins less the payments; negative if they do not suffice. */
  BigInteger surplus() {
    return sum(coins.stream().map(Coin::amount))
        .subtract(sum(payments.stream().map(Output::amount)));
  }

  ArrayNode operations(Notation notation) {
    Operations operations = new Operations(notation, false);
    coins.forEach(coin -> operations.spend(coin.account(sender), coin.id(), coin.amount()));
    payments.forEach(payment -> operations.pay(Account.named(payment).orElseThrow(), payment));
    return operations.list();
  }

  /** Whether its operation tells all there is to know about an output. */
  static boolean isPayment(Output output) {
    boolean toChain = output.lock() instanceof ChainLock;
    return (toChain || output.address().isPresent())
        && output.constraintCount() == (output.memo().isPresent() ? 2 : 1);
  }

  private static Coin coin(Field operation, Account account) {
    boolean locked = account.kind() == Account.Kind.LOCKED;
    if (!locked && account.kind() != Account.Kind.PLAIN) {
      throw operation.get("account").invalid("only an address's own and locked coins can be spent");
    }
    operation.get("metadata").withOnly();
    Field change = operation.get("coin_change");
    change.get("coin_action").mustBe("coin_spent");
    OutputId id =
        change.get("coin_identifier").get("identifier").as(TextFormat.HEX33, OutputId::fromHex);
    return new Coin(id, Models.readDebit(operation.get("amount")), locked);
  }

  private static Output payment(Field operation, Account account) {
    Lock lock =
        switch (account.kind()) {
          case PLAIN -> new AddressLock(account.address());
          case CHAIN_LOCKED -> new ChainLock(account.chainId());
          default ->
              throw operation
                  .get("account")
                  .invalid("a payment goes to an address, or to a chain's chain_locked account");
        };
    Amount amount = Models.readCredit(operation.get("amount"));
    return operation
        .get("metadata")
        .withOnly("memo")
        .get("memo")
        .optional(memo -> memo.as(TextFormat.TEXT, Bytes::fromUtf8))
        .filter(memo -> !memo.isEmpty())
        .map(
            memo ->
                ApiException.reading(
                    operation.path() + ".metadata.memo",
                    ErrorCode.INVALID_PARAMETER,
                    () -> Output.of(amount, lock, new Memo(memo))))
        .orElseGet(() -> Output.of(amount, lock));
  }

  private static BigInteger sum(Stream<Amount> amounts) {
    return amounts
        .map(amount -> BigInteger.valueOf(amount.units()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
