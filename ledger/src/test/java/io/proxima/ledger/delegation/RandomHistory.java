package io.proxima.ledger.delegation;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.CAROL;
import static io.proxima.ledger.TestLedger.MALLORY;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.delegation.Terms.changed;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.BuildException;
import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;

/** Owners who act at random, and sequencers who try a cheat before most of their honest moves. */
final class RandomHistory {
  private static final List<PrivateKey> OWNERS = List.of(ALICE, BOB, CAROL);
  private static final List<PrivateKey> SEQUENCERS = List.of(WHALE, MINNOW);
  private static final Constants BRISK =
      Constants.defaults().toBuilder()
          .epochSlots(4)
          .maxFreezeEpochs(3)
          .safeWindowSlots(3)
          .idleSlots(15)
          .build();

  final Audit audit;
  int refused;

  private final Random random;
  private final TestLedger test;

  RandomHistory(long seed, String library) {
    random = new Random(seed);
    test = new TestLedger(BRISK, library);
    audit = new Audit(test, List.of(ALICE, BOB, CAROL, MALLORY));
  }

  void run(int steps) {
    for (int step = 0; step < steps; step++) {
      PrivateKey sequencer = pick(SEQUENCERS);
      switch (random.nextInt(8)) {
        case 0 -> test.goTo(test.slot() + 1 + random.nextInt(2));
        case 1 -> audit.submit(test.branch(sequencer));
        case 2, 3 -> actAsOwner(pick(OWNERS));
        default ->
            actAsSequencer(
                sequencer,
                pickOutput(
                    outputs(
                        o ->
                            o.delegation().isPresent()
                                || (o.isPlain() && random.nextInt(3) == 0))));
      }
    }
  }

  private void actAsOwner(PrivateKey owner) {
    WalletBuilder wallet = test.wallet(owner);
    Amount amount = Amount.prox(1000 + random.nextInt(500_000));
    ChainId target = TestLedger.chainOf(pick(SEQUENCERS));
    List<IdentifiedOutput> chains =
        outputs(
            o -> o.chain().isPresent() && Audit.ownerOf(o).equals(Optional.of(owner.address())));
    IdentifiedOutput tip = pickOutput(chains);
    try {
      switch (chains.isEmpty() ? 0 : random.nextInt(9)) {
        case 0 ->
            wallet
                .delegations()
                .create(target, amount, 1 + random.nextInt(3), random.nextInt(1001));
        case 1 -> wallet.chains().create(amount);
        case 2, 3 -> wallet.chains().transition(tip, amount);
        case 4 -> wallet.delegations().topUp(tip, amount);
        case 5 -> wallet.delegations().retarget(tip, target);
        case 6 -> wallet.delegations().reclaim(tip);
        default -> {
          audit.requests.put(tip.id(), ReleaseRequest.sign(test.ledger.id(), owner, tip.id()));
          wallet.pay(pick(OWNERS).address(), amount);
        }
      }
      audit.submit(wallet.build().sign(test.ledger, owner));
    } catch (BuildException notNow) {
      test.goTo(test.slot() + 1);
    }
  }

  /** Whatever the builder's predicates allow must be valid; a cheat may go either way. */
  private void actAsSequencer(PrivateKey sequencer, IdentifiedOutput output) {
    if (cheats(sequencer, output) || cheats(sequencer, output)) {
      return;
    }
    audit.submit(honest(sequencer, output).signed());
  }

  private Draft honest(PrivateKey sequencer, IdentifiedOutput output) {
    MilestoneBuilder milestone = test.milestone(sequencer).margin(random.nextInt(1001));
    ReleaseRequest request = audit.requests.get(output.id());
    if (request != null && milestone.mayRelease(output, request)) {
      milestone.release(output, request);
    } else if (milestone.freezeOf(output, 1).isPresent()) {
      milestone.freeze(output, 1 + random.nextInt(3));
    }
    return test.draft(sequencer, milestone);
  }

  private boolean cheats(PrivateKey sequencer, IdentifiedOutput output) {
    Draft draft = honest(sequencer, output);
    try {
      if (draft.outputs.size() == 1) {
        forceHandover(draft, sequencer, output);
      } else {
        bend(draft, sequencer);
      }
    } catch (IllegalArgumentException | ArithmeticException cannotEvenBeEncoded) {
      return false;
    }
    try {
      audit.submit(draft.signed());
      return true;
    } catch (InvalidTransactionException e) {
      refused++;
      return false;
    }
  }

  /** A freeze or a release that is right in everything but the right to make it. */
  private void forceHandover(Draft draft, PrivateKey sequencer, IdentifiedOutput output) {
    ChainId chain = TestLedger.chainOf(sequencer);
    Optional<DelegationLock> lock = output.output().delegation();
    if (lock.isPresent() && random.nextBoolean()) {
      draft.consume(
          output, ReleaseRequest.sign(test.ledger.id(), sequencer, output.id()).unlockData());
      draft.produce(
          Outputs.successor(output, output.amount(), Amount.ZERO).with(0, lock.get().released()));
    } else {
      Address owner = Audit.ownerOf(output.output()).orElseThrow();
      DelegationLock open =
          DelegationLock.armed(
              owner,
              chain,
              lock.map(DelegationLock::maxEpochs).orElse(3),
              lock.map(DelegationLock::minShare).orElse(900));
      IdentifiedOutput asIfArmed = new IdentifiedOutput(output.id(), output.output().with(0, open));
      int margin = draft.outputs.get(0).sequencer().orElseThrow().margin();
      draft
          .consume(output)
          .produce(
              Freeze.of(BRISK, asIfArmed, chain, margin, test.slot(), 1).orElseThrow().successor());
      draft.change(1, changed(terms -> terms.compulsory = random.nextBoolean()));
    }
    draft.balanceInto(0).recountFrozen();
  }

  private void bend(Draft draft, PrivateKey sequencer) {
    Amount some = Amount.of(1L << random.nextInt(30));
    switch (random.nextInt(9)) {
      case 0 -> draft.change(1, o -> o.withAmount(o.amount().minus(some)));
      case 1 -> draft.change(1, changed(terms -> terms.owner = sequencer.address()));
      case 2 -> draft.change(1, changed(terms -> terms.frozenUntil += 4L * random.nextInt(5)));
      case 3 -> draft.change(1, changed(terms -> terms.advance = terms.advance.plus(some)));
      case 4 -> draft.change(1, changed(terms -> terms.compulsory = !terms.compulsory));
      case 5 -> draft.change(1, o -> o.inserting(2, new Timelock(Timestamp.MAX_SLOT)));
      case 6 -> draft.unlock(1, ChainConstraint.END).outputs.remove(1);
      case 7 -> draft.inflate(random.nextInt(2), draft.outputs.get(0).inflation().plus(some));
      default -> draft.produce(draft.outputs.get(1));
    }
    draft.balanceInto(0);
    if (random.nextInt(5) > 0) {
      draft.recountFrozen();
    }
  }

  private List<IdentifiedOutput> outputs(Predicate<Output> wanted) {
    return test.unspent().stream().filter(output -> wanted.test(output.output())).toList();
  }

  private IdentifiedOutput pickOutput(List<IdentifiedOutput> outputs) {
    return pick(outputs.isEmpty() ? outputs(Output::isPlain) : outputs);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
