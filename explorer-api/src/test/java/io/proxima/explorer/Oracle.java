package io.proxima.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.index.LockType;
import io.proxima.explorer.query.AddressEntry;
import io.proxima.explorer.query.Balance;
import io.proxima.explorer.query.ChainFunds;
import io.proxima.explorer.query.ChainStep;
import io.proxima.explorer.query.Delegation;
import io.proxima.explorer.query.OutputFilter;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.query.StateChange;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.builder.Spending;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the index's answers at a branch with what a plain scan of its state says. */
record Oracle(Rig rig, Block block) {
  private static final int PAGE = 37;

  void assertEverything() {
    for (PublicKey person : RandomActivity.PEOPLE) {
      assertAddress(person.address());
    }
    assertFilters();
    assertChains();
    assertLargestHolders();
    if (block.slot() > rig.node.history().first().slot()) {
      assertChanges();
    }
  }

  private void assertAddress(Address address) {
    Predicate<Output> owned = ownedBy(address);
    Predicate<Output> delegated = owned.and(output -> output.delegation().isPresent());
    Predicate<Output> frozen = delegated.and(o -> o.delegation().get().isFrozenAt(block.slot()));
    Predicate<Output> onChain = owned.and(delegated.negate()).and(o -> o.chain().isPresent());
    Predicate<Output> free = output -> Spending.isFree(output, address, block.slot());
    Balance expected =
        new Balance(
            address,
            sum(free),
            sum(owned.and(output -> output.chain().isEmpty()).and(free.negate())),
            sum(onChain),
            sum(delegated.and(frozen.negate())),
            sum(frozen),
            block.outputs(owned).size());
    assertThat(rig.addresses.balance(address, block.at()))
        .isEqualTo(new Answer<>(block.branch(), expected));
    assertThat(walk(page -> rig.addresses.outputs(address, page))).isEqualTo(block.outputs(owned));
    assertThat(walk(page -> rig.chains.list(address, page)))
        .isEqualTo(block.outputs(onChain.or(delegated)));
    assertThat(walk(page -> rig.delegations.list(address, null, page)))
        .map(Delegation::tip)
        .isEqualTo(block.outputs(delegated));
    List<AddressEntry> history = walk(page -> rig.addresses.history(address, page));
    assertThat(history.stream().mapToLong(AddressEntry::change).sum())
        .isEqualTo(sum(owned).units());
  }

  private void assertFilters() {
    for (LockType type : LockType.values()) {
      assertFilter(new OutputFilter(null, null, type, null), o -> LockType.of(o) == type);
    }
    for (Bytes memo : RandomActivity.MEMOS) {
      assertFilter(
          new OutputFilter(null, null, null, memo), o -> o.memo().equals(Optional.of(memo)));
    }
    assertFilter(new OutputFilter(null, null, null, null), output -> true);
    Predicate<Output> lockedToChain = output -> output.lock() instanceof ChainLock;
    Predicate<Output> fee = output -> output.tagAlong().isPresent();
    Predicate<Output> delegation = output -> output.delegation().isPresent();
    assertFilter(
        new OutputFilter(null, Block.SEQUENCER, null, null), lockedToChain.or(fee).or(delegation));
    assertThat(rig.chains.funds(Block.SEQUENCER, block.at()).value())
        .isEqualTo(new ChainFunds(sum(lockedToChain), sum(fee), sum(delegation)));
    Address carol = Block.CAROL.address();
    assertFilter(
        new OutputFilter(carol, null, LockType.DEADLINE, null),
        output ->
            output.lock() instanceof DeadlineLock lock
                && List.of(lock.recipient(), lock.sender()).contains(carol));
  }

  private void assertFilter(OutputFilter filter, Predicate<Output> expected) {
    assertThat(walk(page -> rig.outputs.list(filter, page)))
        .as("%s at %s", filter, block)
        .isEqualTo(block.outputs(expected));
  }

  private void assertChains() {
    List<IdentifiedOutput> tips = new ArrayList<>(block.outputs(o -> o.chain().isPresent()));
    tips.sort(Comparator.comparing(tip -> tip.chainId().get()));
    assertThat(walk(page -> rig.chains.list(null, page))).isEqualTo(tips);
    for (IdentifiedOutput tip : tips) {
      List<ChainStep> steps = walk(page -> rig.chains.history(tip.chainId().get(), page));
      assertThat(steps.get(0).after()).contains(tip);
      assertThat(steps.stream().mapToLong(ChainStep::change).sum()).isEqualTo(tip.amount().units());
    }
    assertThat(walk(rig.sequencers::list))
        .map(Sequencer::tip)
        .isEqualTo(block.outputs(output -> output.sequencer().isPresent()));
  }

  private void assertLargestHolders() {
    List<Amount> expected =
        Stream.concat(Stream.of(Block.OPERATOR), RandomActivity.PEOPLE.stream())
            .map(holder -> sum(ownedBy(holder.address())))
            .filter(total -> !total.isLessThan(Amount.prox(10_000)))
            .sorted(Comparator.reverseOrder())
            .toList();
    assertThat(rig.addresses.largest(10, block.at()).value())
        .map(Balance::total)
        .isEqualTo(expected);
  }

  private void assertChanges() {
    Map<OutputId, Output> state = new TreeMap<>(block.parent().unspent());
    for (StateChange change : walk(rig.branches::changes)) {
      IdentifiedOutput output = change.output();
      if (change.created()) {
        assertThat(block.unspent()).containsKey(output.id());
        assertThat(state.put(output.id(), output.output())).isNull();
      } else {
        assertThat(state.remove(output.id())).isEqualTo(output.output());
      }
    }
    assertThat(state).isEqualTo(block.unspent());
  }

  private static Predicate<Output> ownedBy(Address address) {
    return output ->
        output.lock().equals(new AddressLock(address))
            || (output.lock() instanceof DelegationLock lock && lock.owner().equals(address));
  }

  private Amount sum(Predicate<Output> wanted) {
    return Draft.sum(block.unspent().values().stream().filter(wanted).toList());
  }

  private <T> List<T> walk(Function<PageRequest, Page<T>> list) {
    return Rig.walk(block.at(), PAGE, list);
  }
}
