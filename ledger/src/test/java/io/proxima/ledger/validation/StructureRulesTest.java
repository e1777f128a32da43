package io.proxima.ledger.validation;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.MALLORY;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructureRulesTest {
  private final TestLedger test = new TestLedger();

  @Test
  void aForgedOrAlteredTransactionIsRefused() {
    UnsignedTransaction payment = payment().unsigned();
    Bytes signature = payment().signed().signature();
    List<Transaction> forgeries =
        List.of(
            payment.withSignature(MALLORY.sign(payment.signingPayload(test.ledger.id()))),
            payment.withSignature(ALICE.sign(payment.signingPayload(Hash.ZERO))),
            payment.withUnlockData(0, ChainConstraint.END).withSignature(signature),
            payment.withBlankSignature());

    for (Transaction forgery : forgeries) {
      assertThatThrownBy(() -> test.validator.checkAlone(forgery))
          .isInstanceOfSatisfying(
              InvalidTransactionException.class,
              e -> assertThat(e.rule().code()).isEqualTo("signature"));
    }
  }

  @Test
  void anOutputMustHoldItsStorageDeposit() {
    Amount deposit = Amount.of(790_000);

    paying(Outputs.address(BOB.address(), deposit)).isAccepted();
    paying(Outputs.address(BOB.address(), deposit.minus(Amount.of(1))))
        .isRejected(
            Rule.STORAGE_DEPOSIT,
            "output 0 holds 789999, which is less than its storage deposit of 790000");
  }

  @Test
  void tagAlongsNeedNoDepositButAreFew() {
    Output free = Outputs.tagAlong(WHALE_CHAIN, ALICE.address(), Amount.ZERO);
    Draft four = payment().produce(free).produce(free).produce(free).produce(free);

    four.isAccepted();
    four.produce(free).isRejected(Rule.LIMIT, "4 tag-along outputs, not 5");
  }

  @Test
  void sizesAndCountsAreLimited() {
    Output bulky =
        Outputs.chainOrigin(BOB.address(), Amount.prox(99))
            .inserting(2, new ImmutableData(Bytes.wrap(new byte[8192])));

    payment().edit(d -> d.inputs.clear()).isRejected(Rule.LIMIT, "1 to 1024 inputs, not 0");
    payment()
        .edit(d -> d.inputs.addAll(Collections.nCopies(1024, test.coin(BOB))))
        .isRejected(Rule.LIMIT, "inputs, not 1025");
    payment().edit(d -> d.outputs.clear()).isRejected(Rule.LIMIT, "1 to 256 outputs, not 0");
    payment()
        .edit(d -> d.outputs.addAll(Collections.nCopies(255, d.outputs.get(0))))
        .isRejected(Rule.MALFORMED, "257 outputs");
    payment().unlock(0, Bytes.wrap(new byte[65_535])).isRejected(Rule.LIMIT, "65536 bytes");
    paying(bulky).isRejected(Rule.LIMIT, "the limit is 8192");
    milestone()
        .edit(d -> d.endorsements.addAll(Collections.nCopies(8, d.endorsements.get(0))))
        .isRejected(Rule.LIMIT, "endorsements, not 9");
  }

  @Test
  void anInputCountsOnce() {
    payment().consume(test.coin(ALICE)).balanceInto(0).isRejected(Rule.DUPLICATE_INPUT, "twice");
  }

  @Test
  void aTransactionKeepsThePaceAfterItsParents() {
    payment().at(new Timestamp(25)).isAccepted();
    payment().at(new Timestamp(24)).isRejected(Rule.PACE, "at least 25 ticks after 0:0");
    milestone()
        .edit(d -> d.endorsements.add(id(test.now(), true)))
        .isRejected(Rule.PACE, "1 ticks");
  }

  @Test
  void onlySequencersEndorseAndOnlyEachOtherWithinASlot() {
    TransactionId branch = id(Timestamp.of(1, 0), true);

    payment().edit(d -> d.endorsements.add(branch)).isRejected(Rule.ENDORSEMENT, "only sequencer");
    milestone()
        .edit(d -> d.endorsements.add(id(Timestamp.of(1, 0), false)))
        .isRejected(Rule.ENDORSEMENT, "only sequencer");
    milestone()
        .edit(d -> d.endorsements.add(test.genesis.branchId()))
        .isRejected(Rule.ENDORSEMENT, "another slot");
    milestone().edit(d -> d.endorsements.add(branch)).isRejected(Rule.ENDORSEMENT, "twice");
  }

  @Test
  void aMilestoneNeedsAWayToItsBaseline() {
    milestone().edit(d -> d.endorsements.clear()).isRejected(Rule.BASELINE, "its own slot");
    milestone().submit();
    milestone().edit(d -> d.endorsements.clear()).isAccepted();
    test.goTo(2);
    milestone().edit(d -> d.endorsements.clear()).isRejected(Rule.BASELINE, "its own slot");
  }

  @Test
  void theSequencerFlagAndConstraintGoTogether() {
    milestone()
        .sequencer(false)
        .edit(d -> d.endorsements.clear())
        .isRejected(Rule.SEQUENCER_FORM, "no other");
    milestone()
        .change(0, o -> Output.of(o.amount(), o.constraints().subList(0, 2)))
        .isRejected(Rule.SEQUENCER_FORM, "output 0");
    milestone().produce(test.tip(MINNOW).output()).isRejected(Rule.SEQUENCER_FORM, "no other");
  }

  @Test
  void aBranchIsAChainAndAStemAndNothingElse() {
    Output payment = Outputs.address(BOB.address(), FORTUNE);

    branch().edit(d -> d.inputs.remove(1)).isRejected(Rule.BRANCH_FORM, "consumes");
    branch().edit(d -> d.inputs.set(1, test.coin(BOB))).isRejected(Rule.BRANCH_FORM, "consumes");
    branch().consume(test.coin(BOB)).isRejected(Rule.BRANCH_FORM, "consumes");
    branch().edit(d -> d.outputs.remove(1)).isRejected(Rule.BRANCH_FORM, "produces");
    branch().change(1, stem -> payment).isRejected(Rule.BRANCH_FORM, "produces");
    branch().produce(payment).isRejected(Rule.BRANCH_FORM, "produces");
  }

  @Test
  void aDryRunReportsTheFailedConditionAndMaySkipTheSignature() {
    Transaction unsigned = payment().unsigned().withBlankSignature();
    List<Output> own = test.consumedBy(unsigned);

    assertThat(test.validator.dryRun(unsigned, own, false).isValid()).isTrue();
    assertThat(test.validator.dryRun(unsigned, own, true).failure().orElseThrow().rule())
        .isEqualTo(Rule.SIGNATURE);
    DryRun theft = test.validator.dryRun(unsigned, List.of(test.coin(BOB).output()), false);
    assertThat(theft.failure().orElseThrow())
        .hasMessage("input 0, addressLock: the sender is not the owner");
    assertThat(theft.trace().lines()).anyMatch(line -> line.contains("signedBy"));
    assertThat(theft.scriptSteps()).isPositive();
  }

  private static TransactionId id(Timestamp timestamp, boolean sequencer) {
    return TransactionId.of(timestamp, sequencer, Hash.ZERO);
  }

  private Draft payment() {
    return paying(Outputs.address(BOB.address(), Amount.prox(1)));
  }

  private Draft paying(Output output) {
    return test.draft(ALICE).consume(test.coin(ALICE)).produce(output).keepRest();
  }

  private Draft milestone() {
    return test.draft(WHALE, test.milestone(WHALE));
  }

  private Draft branch() {
    return test.draft(WHALE, test.branch(WHALE));
  }
}
