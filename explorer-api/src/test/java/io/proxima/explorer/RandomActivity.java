package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static io.proxima.explorer.Block.SEQUENCER;

import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Branches full of every kind of output and step, from a seed. */
final class RandomActivity {
  static final List<PublicKey> PEOPLE = List.of(ALICE, BOB, CAROL, Block.key(5));
  static final List<Bytes> MEMOS = List.of(Bytes.fromUtf8("rent"), Bytes.fromUtf8("invoice 7"));

  private final Random random;

  RandomActivity(Random random) {
    this.random = random;
  }

  Block after(Block parent) {
    Draft draft =
        parent.nextAt(parent.slot() + 1 + random.nextInt(8) / 6).variant(random.nextInt(1 << 30));
    for (int left = random.nextInt(12); left > 0; left--) {
      PublicKey sender = random.nextBoolean() ? ALICE : BOB;
      switch (random.nextInt(8)) {
        case 0, 1 -> spendSome(draft, sender);
        case 2, 3 -> stepSome(draft, sender);
        case 4 -> draft.create(sender, shower());
        default -> draft.create(sender, anyOutput(draft.slot()));
      }
    }
    return (random.nextInt(4) == 0 ? draft.leavingFees() : draft).seal();
  }

  /** Enough outputs for one address to need a tree of several pages. */
  private Output[] shower() {
    Output[] outputs = new Output[random.nextInt(70)];
    Arrays.fill(outputs, Outputs.address(anybody(), Amount.prox(1)));
    return outputs;
  }

  private Output anyOutput(long slot) {
    // Some amounts are large enough to cross the threshold of the largest holders.
    Amount amount = Amount.prox(random.nextInt(5) == 0 ? 3_000 + random.nextInt(9_000) : 20);
    Address to = anybody();
    return switch (random.nextInt(10)) {
      case 0 -> Outputs.address(to, amount, pick(MEMOS));
      case 1 -> Output.of(amount, new AddressLock(to), new Timelock(slot + random.nextInt(4)));
      case 2 -> Output.of(amount, new AddressLock(to), new InlineScript(Bytes.fromHex("8101")));
      case 3 -> Output.of(amount, new DeadlineLock(to, anybody(), slot + 2), new Memo(pick(MEMOS)));
      case 4 -> Output.of(amount, new MultisigLock(1, List.of(ALICE.address(), CAROL.address())));
      case 5 -> Outputs.toChain(SEQUENCER, amount);
      case 6 -> Outputs.chainOrigin(to, amount);
      case 7 -> Outputs.delegation(to, SEQUENCER, amount, 2, 900);
      default -> Outputs.address(to, amount);
    };
  }

  private void spendSome(Draft draft, PublicKey sender) {
    List<IdentifiedOutput> inputs = new ArrayList<>(draft.find(RandomActivity::isSmall));
    Collections.shuffle(inputs, random);
    inputs = inputs.subList(0, Math.min(inputs.size(), random.nextInt(5) == 0 ? 60 : 2));
    if (!inputs.isEmpty()) {
      Amount sum = Draft.sum(inputs.stream().map(IdentifiedOutput::output).toList());
      draft.spend(sender, inputs, List.of(Outputs.address(anybody(), sum)));
    }
  }

  private void stepSome(Draft draft, PublicKey sender) {
    List<IdentifiedOutput> tips =
        draft.find(output -> isSmall(output) && output.chain().isPresent());
    if (tips.isEmpty()) {
      return;
    }
    IdentifiedOutput tip = pick(tips);
    DelegationLock lock = tip.output().delegation().orElse(null);
    if (lock == null) {
      draft.step(sender, tip, new AddressLock(anybody()), random.nextInt(100));
    } else if (lock.state() == DelegationLock.State.FROZEN) {
      draft.step(sender, tip, lock.released(), -random.nextInt(30));
    } else {
      draft.step(sender, tip, lock.frozen(draft.slot() + random.nextInt(4), Amount.of(40)), 40);
    }
  }

  private static boolean isSmall(Output output) {
    return output.stem().isEmpty() && output.amount().isLessThan(Amount.prox(100_000));
  }

  private Address anybody() {
    return pick(PEOPLE).address();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
