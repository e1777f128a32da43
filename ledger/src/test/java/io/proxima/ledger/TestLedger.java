package io.proxima.ledger;

import io.proxima.ledger.builder.BranchBuilder;
import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.builder.Spending;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A ledger in memory with one history: two sequencers, a few people, and a clock that tests move.
 * It validates what it is given and keeps the unspent outputs, but knows nothing of past cones.
 */
public final class TestLedger {
  public static final PrivateKey WHALE = key(1);
  public static final PrivateKey MINNOW = key(2);
  public static final PrivateKey ALICE = key(3);
  public static final PrivateKey BOB = key(4);
  public static final PrivateKey CAROL = key(5);
  public static final PrivateKey MALLORY = key(6);

  public static final ChainId WHALE_CHAIN = Genesis.chainId(0);
  public static final ChainId MINNOW_CHAIN = Genesis.chainId(1);
  public static final Amount FEE = Amount.of(500);
  public static final Amount FORTUNE = Amount.prox(10_000_000);

  public final Genesis genesis;
  public final Ledger ledger;
  public final Constants constants;
  public final TransactionValidator validator;

  private final NavigableMap<OutputId, IdentifiedOutput> unspent = new TreeMap<>();
  private Amount supply;
  private Timestamp now = Timestamp.of(1, 1);

  public TestLedger() {
    this(Constants.defaults(), StandardLibrary.source());
  }

  public TestLedger(Constants constants, String library) {
    this.constants = constants;
    this.genesis =
        Genesis.builder(constants, Instant.parse("2026-01-01T00:00:00Z"))
            .librarySource(library)
            .sequencer("whale", WHALE, Amount.prox(958_000_000), FEE)
            .sequencer("minnow", MINNOW, Amount.prox(2_000_000), FEE)
            .pay(ALICE.address(), FORTUNE)
            .pay(BOB.address(), FORTUNE)
            .pay(CAROL.address(), FORTUNE)
            .pay(MALLORY.address(), FORTUNE)
            .build();
    this.ledger = Ledger.of(genesis);
    this.validator = new TransactionValidator(ledger);
    this.supply = constants.initialSupply();
    genesis.outputs().forEach(output -> unspent.put(output.id(), output));
    unspent.put(genesis.stem().id(), genesis.stem());
  }

  public static PrivateKey key(int number) {
    return PrivateKey.fromSeed(new ByteWriter().bytes(new byte[28]).u32(number).toArray());
  }

  public static ChainId chainOf(PrivateKey sequencer) {
    return sequencer.address().equals(WHALE.address()) ? WHALE_CHAIN : MINNOW_CHAIN;
  }

  public Timestamp now() {
    return now;
  }

  public long slot() {
    return now.slot();
  }

  public void goTo(long slot) {
    now = Timestamp.of(slot, 1);
  }

  public Amount supply() {
    return supply;
  }

  public List<IdentifiedOutput> unspent() {
    return List.copyOf(unspent.values());
  }

  public IdentifiedOutput tip(ChainId chain) {
    return find(output -> output.chainId().equals(Optional.of(chain)));
  }

  /** The newest output of the sequencer that this key controls. */
  public IdentifiedOutput tip(PrivateKey sequencer) {
    return tip(chainOf(sequencer));
  }

  public IdentifiedOutput stem() {
    return find(output -> output.output().stem().isPresent());
  }

  /** The oldest of someone's plain outputs. */
  public IdentifiedOutput coin(PrivateKey owner) {
    return find(output -> Spending.isFree(output.output(), owner.address(), slot()));
  }

  public Amount balance(PrivateKey owner) {
    return unspent.values().stream()
        .filter(output -> Spending.isFree(output.output(), owner.address(), slot()))
        .map(IdentifiedOutput::amount)
        .reduce(Amount.ZERO, Amount::plus);
  }

  public WalletBuilder wallet(PrivateKey owner) {
    return new WalletBuilder(
        ledger, owner.publicKey(), unspent.values(), new TagAlong(WHALE_CHAIN, FEE), now);
  }

  /** A milestone that endorses a stand-in for the slot's branch. */
  public MilestoneBuilder milestone(PrivateKey sequencer) {
    return milestone(sequencer, tip(sequencer));
  }

  public MilestoneBuilder milestone(PrivateKey sequencer, IdentifiedOutput predecessor) {
    return new MilestoneBuilder(ledger, sequencer.publicKey(), predecessor, now)
        .endorse(TransactionId.of(Timestamp.of(slot(), 0), true, Hash.ZERO));
  }

  /** The sequencer's branch at the start of the next slot. */
  public Transaction branch(PrivateKey sequencer) {
    BranchBuilder branch = new BranchBuilder(ledger, sequencer, tip(sequencer), stem(), slot() + 1);
    return branch.build(supply, supply, supply.plus(branch.bonus()), Hash.ZERO);
  }

  /** An empty transaction, to be filled in by hand. */
  public Draft draft(PrivateKey sender) {
    return new Draft(this, sender);
  }

  /** A built transaction, to be submitted as it is or tampered with first. */
  public Draft draft(PrivateKey sender, TransactionBody built) {
    return new Draft(this, sender).copy(built);
  }

  public Draft draft(PrivateKey sender, WalletBuilder wallet) {
    return draft(sender, wallet.build().unsigned());
  }

  public Draft draft(PrivateKey sender, MilestoneBuilder milestone) {
    return draft(sender, milestone.build());
  }

  public Transaction submit(PrivateKey sender, WalletBuilder wallet) {
    return submit(wallet.build().sign(ledger, sender));
  }

  public Transaction submit(PrivateKey sender, MilestoneBuilder milestone) {
    return submit(milestone.build().sign(ledger, sender));
  }

  /** Validates and applies a transaction, and moves the clock a pace beyond it. */
  public Transaction submit(Transaction transaction) {
    supply = supply.plus(validate(transaction).inflation());
    transaction.inputs().forEach(unspent::remove);
    transaction.identifiedOutputs().forEach(output -> unspent.put(output.id(), output));
    now = now.max(transaction.timestamp().plusTicks(constants.transactionPace()));
    now = now.tick() == 0 ? now.plusTicks(1) : now;
    return transaction;
  }

  /** Has Alice pay for an output. */
  public IdentifiedOutput create(Output output) {
    return submit(ALICE, wallet(ALICE).produce(output)).output(0);
  }

  public ValidTransaction validate(Transaction transaction) {
    return validator.validate(transaction, consumedBy(transaction));
  }

  public List<Output> consumedBy(TransactionBody transaction) {
    return transaction.inputs().stream().map(id -> output(id).output()).toList();
  }

  IdentifiedOutput output(OutputId id) {
    return Objects.requireNonNull(unspent.get(id), () -> "no unspent output " + id);
  }

  /** Puts an output into the state by fiat, for cases that no valid history leads to. */
  public IdentifiedOutput conjure(OutputId id, Output output) {
    unspent.put(id, new IdentifiedOutput(id, output));
    return unspent.get(id);
  }

  private IdentifiedOutput find(Predicate<IdentifiedOutput> wanted) {
    return unspent.values().stream().filter(wanted).findFirst().orElseThrow();
  }
}
