package io.proxima.ledger.delegation;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Coverage;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks the promises of delegation after each transaction, from the outputs alone. */
final class Audit {
  final Map<OutputId, ReleaseRequest> requests = new HashMap<>();
  int freezes;

  private final TestLedger test;
  private final List<PrivateKey> owners;

  /** What an output's owner put in, or has earned for good, before a sequencer last moved it. */
  private final Map<OutputId, Amount> principals = new HashMap<>();

  /** For the end of each slot, the tokens that each chain had and has not yet collected on. */
  private final List<Map<ChainId, Amount>> uncollected = new ArrayList<>();

  Audit(TestLedger test, List<PrivateKey> owners) {
    this.test = test;
    this.owners = owners;
  }

  static Optional<Address> ownerOf(Output output) {
    return output.delegation().map(DelegationLock::owner).or(output::address);
  }

  void submit(Transaction transaction) {
    List<IdentifiedOutput> before = test.unspent();
    test.submit(transaction);
    while (uncollected.size() < transaction.slot()) {
      uncollected.add(earningTokens(before, uncollected.size()));
    }
    for (IdentifiedOutput input : before) {
      if (transaction.inputs().contains(input.id())) {
        checkInflation(transaction, input);
        ownerOf(input.output())
            .filter(owner -> !owner.equals(transaction.sender()))
            .ifPresent(owner -> checkOwnerIsSafe(transaction, input, owner));
      }
    }
    checkEveryTokenWeighsOnce(transaction.slot());
    checkEveryTokenWeighsOnce(transaction.slot() + 5);
  }

  /** Each token is in one output, and so is listed under at most one chain. */
  private static Map<ChainId, Amount> earningTokens(List<IdentifiedOutput> state, long slot) {
    Map<ChainId, Amount> tokens = new HashMap<>();
    for (IdentifiedOutput output : state) {
      Optional<DelegationLock> lock = output.output().delegation();
      Optional<ChainId> earner =
          lock.isEmpty()
              ? output.chainId()
              : lock.filter(l -> slot < l.frozenUntil()).map(DelegationLock::target);
      earner.ifPresent(chain -> tokens.merge(chain, output.amount(), Amount::plus));
    }
    return tokens;
  }

  private void checkInflation(Transaction transaction, IdentifiedOutput input) {
    Amount declared =
        successorOf(transaction, input).map(o -> o.output().inflation()).orElse(Amount.ZERO);
    if (declared.isZero() || transaction.isBranch()) {
      return;
    }
    boolean afterBranch = input.id().transactionId().isBranch();
    int slot = (int) input.id().slot() - (afterBranch ? 1 : 0);
    Amount tokens = uncollected.get(slot).remove(input.chainId().orElseThrow());

    assertThat(tokens).as("tokens not yet collected on for slot %d", slot).isNotNull();
    Amount bonus = afterBranch ? input.output().inflation() : Amount.ZERO;
    assertThat(declared.units())
        .isLessThanOrEqualTo(
            tokens.plus(bonus).units() / (test.constants.inflationConstant() + slot));
  }

  private void checkOwnerIsSafe(Transaction transaction, IdentifiedOutput input, Address owner) {
    long slot = transaction.slot();
    long until = input.output().delegation().map(DelegationLock::frozenUntil).orElse(0L);
    boolean early = until > 0 && slot < until + test.constants.safeWindowSlots();
    assertThat(!early || (slot < until && requests.containsKey(input.id())))
        .as("moved only on request before the safe window ends")
        .isTrue();

    IdentifiedOutput successor = successorOf(transaction, input).orElseThrow(AssertionError::new);
    Amount principal = early ? principals.get(input.id()) : input.amount();
    principals.put(successor.id(), principal);
    DelegationLock lock = Terms.of(successor);
    freezes += lock.isFrozenAt(slot) ? 1 : 0;
    assertThat(lock.owner()).isEqualTo(owner);
    assertThat(successor.amount()).isGreaterThanOrEqualTo(principal);
    assertThat(lock.frozenUntil())
        .isLessThanOrEqualTo(slot + (long) lock.maxEpochs() * test.constants.epochSlots());

    PrivateKey key =
        owners.stream().filter(k -> k.address().equals(owner)).findFirst().orElseThrow();
    test.draft(key)
        .consume(successor, ChainConstraint.END)
        .keepRest()
        .inSlot(Math.max(slot + 1, lock.frozenUntil()))
        .isAccepted();
  }

  private void checkEveryTokenWeighsOnce(long slot) {
    Amount weights =
        test.unspent().stream()
            .map(output -> Coverage.weight(output, slot))
            .reduce(Amount.ZERO, Amount::plus);

    assertThat(weights).isEqualTo(test.supply());
  }

  private static Optional<IdentifiedOutput> successorOf(
      Transaction transaction, IdentifiedOutput input) {
    ChainId id = input.chainId().orElseGet(() -> ChainId.ofOrigin(input.id()));
    return transaction.identifiedOutputs().stream()
        .filter(o -> o.chainId().equals(Optional.of(id)))
        .findFirst();
  }
}
