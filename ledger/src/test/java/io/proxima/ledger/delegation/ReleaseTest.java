package io.proxima.ledger.delegation;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.MINNOW_CHAIN;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static io.proxima.ledger.delegation.Terms.changed;
import static io.proxima.ledger.delegation.Terms.tampered;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReleaseTest {
  private static final String UNASKED = "the owner did not ask for this release";

  private final TestLedger test = new TestLedger();
  private final IdentifiedOutput armed =
      test.create(Outputs.delegation(ALICE.address(), WHALE_CHAIN, Amount.prox(1_000_000), 3, 900));
  private final IdentifiedOutput frozen =
      test.submit(WHALE, test.milestone(WHALE).freeze(armed, 3)).output(1);
  private final ReleaseRequest request = ReleaseRequest.sign(test.ledger.id(), ALICE, frozen.id());

  @BeforeEach
  void waitForAWhile() {
    test.goTo(100);
  }

  @Test
  void aReleaseNeedsTheOwnersSignatureOverThisOutputOnThisLedger() {
    List<ReleaseRequest> others =
        List.of(
            ReleaseRequest.sign(test.ledger.id(), WHALE, frozen.id()),
            ReleaseRequest.sign(test.ledger.id(), ALICE, armed.id()),
            ReleaseRequest.sign(Hash.ZERO, ALICE, frozen.id()));

    release().isAccepted();
    release().unlock(1, Bytes.EMPTY).isRejected(UNASKED);
    for (ReleaseRequest other : others) {
      assertThat(test.milestone(WHALE).mayRelease(frozen, other)).isFalse();
      release().unlock(1, other.unlockData()).isRejected(UNASKED);
    }
  }

  @Test
  void onlyTheTargetReleases() {
    Output released = release().outputs.get(1);
    Draft byMinnow =
        test.draft(MINNOW, test.milestone(MINNOW))
            .consume(frozen, request.unlockData())
            .produce(released);

    assertThat(test.milestone(MINNOW).mayRelease(frozen, request)).isFalse();
    tampered(byMinnow, output -> output).isRejected("only the target sequencer");
    tampered(byMinnow, changed(terms -> terms.target = MINNOW_CHAIN))
        .isRejected("a release must keep the terms");
    test.draft(ALICE)
        .consume(frozen, request.unlockData())
        .produce(released)
        .balanceInto(0)
        .isRejected("only the target sequencer");
  }

  @Test
  void theTargetTakesBackNoMoreThanIsUnearned() {
    tampered(release(), output -> output.withAmount(output.amount().minus(Amount.of(1))))
        .isRejected("a release takes back at most the unearned advance");
    tampered(release(), output -> output.withAmount(frozen.amount())).isAccepted();
  }

  @Test
  void theSuccessorKeepsOwnerAndTerms() {
    tampered(release(), changed(terms -> terms.owner = WHALE.address()))
        .isRejected("the owner must stay the same");
    tampered(release(), changed(terms -> terms.minShare = 0))
        .isRejected("a release must keep the terms");
    tampered(release(), changed(terms -> terms.compulsory = true))
        .isRejected("a release must keep the terms");
  }

  @Test
  void releasedTokensLeaveTheFrozenCoverage() {
    release()
        .frozenCoverage(test.tip(WHALE).output().frozenCoverage())
        .isRejected("the frozen coverage does not match");
  }

  @Test
  void aRequestLapsesWithTheFreeze() {
    Output released = release().outputs.get(1);
    test.goTo(Terms.of(frozen).frozenUntil());

    assertThat(test.milestone(WHALE).mayRelease(frozen, request)).isFalse();
    tampered(
            test.draft(WHALE, test.milestone(WHALE))
                .consume(frozen, request.unlockData())
                .produce(released),
            o -> o)
        .isRejected("only a frozen delegation can be released");
  }

  @Test
  void aReleasedOutputIsTheOwnersUntilItIsArmedAgain() {
    IdentifiedOutput released = release().submit().output(1);
    IdentifiedOutput asIfArmed =
        new IdentifiedOutput(released.id(), released.output().with(0, Terms.of(armed)));

    assertThat(test.milestone(WHALE).freezeOf(released, 1)).isEmpty();
    test.draft(WHALE, test.milestone(WHALE).freeze(asIfArmed, 1))
        .isRejected("a freeze needs an armed delegation");
    IdentifiedOutput rearmed =
        test.submit(ALICE, test.wallet(ALICE).delegations().rearm(released)).output(0);
    test.draft(WHALE, test.milestone(WHALE).freeze(rearmed, 1)).isAccepted();
  }

  @Test
  void theStatusFollowsTheCalendar() {
    long until = Terms.of(frozen).frozenUntil();

    assertThat(status(armed, 1).phase()).isEqualTo(DelegationStatus.Phase.OPEN);
    assertThat(status(frozen, 1).unearned()).isEqualTo(Terms.of(frozen).advance());
    assertThat(status(frozen, until - 1).ownerMaySpend()).isFalse();
    assertThat(status(frozen, until))
        .isEqualTo(
            new DelegationStatus(
                DelegationStatus.Phase.SAFE_WINDOW, until, until + 60, Amount.ZERO, false));
    assertThat(status(frozen, until + 60).phase()).isEqualTo(DelegationStatus.Phase.OPEN);
    assertThat(status(release().submit().output(1), until).phase())
        .isEqualTo(DelegationStatus.Phase.RELEASED);
  }

  private DelegationStatus status(IdentifiedOutput output, long slot) {
    return DelegationStatus.of(test.constants, output, slot).orElseThrow();
  }

  private Draft release() {
    return test.draft(WHALE, test.milestone(WHALE).release(frozen, request));
  }
}
