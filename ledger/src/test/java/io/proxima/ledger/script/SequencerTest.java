package io.proxima.ledger.script;

import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.WHALE;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.BranchBuilder;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import org.junit.jupiter.api.Test;

class SequencerTest {
  private static final Amount ONE = Amount.of(1);

  private final TestLedger test = new TestLedger();

  @Test
  void aPlainChainWithEnoughTokensBecomesASequencerAndRetires() {
    Amount least = test.constants.minSequencerBalance();
    IdentifiedOutput small = test.create(Outputs.chainOrigin(BOB.address(), least.shiftRight(1)));
    IdentifiedOutput enough = test.create(Outputs.chainOrigin(BOB.address(), least));

    test.draft(BOB, test.milestone(BOB, small))
        .isRejected("the amount is below the smallest sequencer balance");
    Transaction first = test.submit(BOB, test.milestone(BOB, enough).name("bob").minimumFee(FEE));
    assertThat(first.outputs().get(0).sequencer())
        .contains(
            new SequencerConstraint("bob", FEE, 100, BOB.publicKey(), 1, FrozenCoverage.NONE));
    Transaction retired = test.submit(BOB, test.wallet(BOB).chains().transition(first.output(0)));
    assertThat(retired.outputs().get(0).sequencer()).isEmpty();
  }

  @Test
  void theChainIsTheFirstInput() {
    IdentifiedOutput gift = test.create(Outputs.address(WHALE.address(), Amount.prox(5)));

    milestone()
        .edit(d -> d.inputs.add(0, gift))
        .balanceInto(0)
        .isRejected("the sequencer's chain must be input 0");
    milestone()
        .unlock(0, ChainConstraint.END)
        .change(0, output -> output.with(1, ChainConstraint.ORIGIN))
        .balanceInto(0)
        .isRejected("the sequencer's chain must be input 0");
  }

  @Test
  void aNewVrfKeyCannotPassForAnOldOne() {
    test.goTo(7);

    milestone().change(0, output -> withKey(output, BOB, 7)).isAccepted();
    milestone()
        .change(0, output -> withKey(output, BOB, 6))
        .isRejected("the slot of the VRF key is wrong");
    milestone()
        .change(0, output -> withKey(output, WHALE, 7))
        .isRejected("the slot of the VRF key is wrong");
  }

  @Test
  void aKeySetInSlotZeroIsNotFromTheGenesis() {
    test.goTo(0);

    test.draft(WHALE, test.milestone(WHALE).vrfKey(BOB.publicKey())).isAccepted();
    milestone()
        .change(0, output -> withKey(output, BOB, 0))
        .isRejected("the slot of the VRF key is wrong");
  }

  @Test
  void aNewVrfKeyBuysNoDrawForTwoHorizons() {
    Output changed =
        test.submit(WHALE, test.milestone(WHALE).vrfKey(BOB.publicKey())).outputs().get(0);

    assertThat(BranchBuilder.mayBranch(test.constants, changed, 256)).isFalse();
    branchWithKey(BOB, 256).isRejected("the VRF key is too new for a branch");
    assertThat(BranchBuilder.mayBranch(test.constants, changed, 257)).isTrue();
    branchWithKey(BOB, 257).isAccepted();
  }

  @Test
  void aBranchCannotDrawWithAnotherKey() {
    branchWithKey(BOB, 2).isRejected("the VRF proof does not give this output");
    branchWithKey(BOB, 2)
        .change(0, output -> withKey(output, BOB, 2))
        .isRejected("too new for a branch");
  }

  @Test
  void aDrawHoldsForOneSlotAndOneStem() {
    branch().at(Timestamp.of(3, 0)).isRejected("the VRF proof does not give this output");
    branch().unlock(1, Bytes.EMPTY).isRejected("the VRF proof does not give this output");
    Draft stale = branch().at(Timestamp.of(3, 0));
    Bytes proof = branchWithKey(WHALE, 3).unsigned().unlockData(1);
    Output drawn = branchWithKey(WHALE, 3).outputs.get(1);
    Amount bonus = branchWithKey(WHALE, 3).outputs.get(0).inflation();
    test.submit(test.branch(MINNOW));

    stale
        .edit(d -> d.inputs.set(1, test.stem()))
        .unlock(1, proof)
        .change(1, stem -> drawn)
        .inflate(0, bonus)
        .isRejected("the VRF proof does not give this output");
  }

  @Test
  void aBranchEarnsExactlyItsBonusAndItsSuccessorTheSlotsInflation() {
    Amount bonus = branch().outputs.get(0).inflation();

    branch().inflate(0, bonus.plus(ONE)).isRejected("a branch must declare exactly its bonus");
    branch().inflate(0, bonus.minus(ONE)).isRejected("a branch must declare exactly its bonus");
    Amount held = branch().submit().output(0).amount();
    assertThat(milestone().submit().outputs().get(0).inflation())
        .isEqualTo(Amount.of(held.units() / (30_303_030 + 2)));
    milestone().inflate(0, ONE).isRejected("the inflation is above the cap");
  }

  @Test
  void onlyBranchesTouchStems() {
    milestone().consume(test.stem()).isRejected("only a branch can consume a stem");
    milestone().produce(test.stem().output()).isRejected("only a branch can produce a stem");
  }

  @Test
  void aBranchCannotSkipTheStemOrPutTokensOnIt() {
    OutputId likeAStem = TransactionId.of(Timestamp.of(1, 0), true, Hash.ZERO).output(1);
    IdentifiedOutput impostor =
        test.conjure(likeAStem, Outputs.address(WHALE.address(), Amount.ZERO));

    branch().edit(d -> d.inputs.set(1, impostor)).isRejected("a branch must consume a stem");
    branch()
        .change(1, stem -> stem.withAmount(ONE))
        .balanceInto(0)
        .isRejected("a stem holds no tokens");
  }

  private static Output withKey(Output output, PrivateKey key, long slot) {
    return output.with(
        2, new SequencerConstraint("", FEE, 100, key.publicKey(), slot, FrozenCoverage.NONE));
  }

  private Draft milestone() {
    return test.draft(WHALE, test.milestone(WHALE));
  }

  private Draft branch() {
    return test.draft(WHALE, test.branch(WHALE));
  }

  private Draft branchWithKey(PrivateKey vrfKey, long slot) {
    BranchBuilder builder =
        new BranchBuilder(test.ledger, WHALE, vrfKey, test.tip(WHALE), test.stem(), slot);
    return test.draft(WHALE, builder.build(FORTUNE, FORTUNE, FORTUNE, Hash.ZERO));
  }
}
