package io.proxima.ledger;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.CAROL;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import org.junit.jupiter.api.Test;

/** The honest paths, from end to end. */
class LifecycleTest {
  private final TestLedger test = new TestLedger();

  @Test
  void aPaymentIsCollectedByAMilestoneAndFollowedByABranch() {
    Transaction payment = test.submit(ALICE, test.wallet(ALICE).pay(BOB.address(), Amount.prox(5)));
    Transaction milestone = test.submit(WHALE, test.milestone(WHALE).collect(payment.output(2)));
    Transaction branch = test.submit(test.branch(WHALE));

    assertThat(test.balance(BOB)).isEqualTo(FORTUNE.plus(Amount.prox(5)));
    assertThat(test.balance(ALICE)).isEqualTo(FORTUNE.minus(Amount.prox(5)).minus(FEE));
    assertThat(test.tip(WHALE).amount())
        .isEqualTo(milestone.output(0).amount().plus(branch.outputs().get(0).inflation()));
    assertThat(test.stem().output().stem().orElseThrow().supply()).isEqualTo(test.supply());
  }

  @Test
  void aDelegationIsFrozenReleasedOnRequestAndReclaimed() {
    Amount principal = Amount.prox(1_000_000);
    IdentifiedOutput armed =
        test.submit(ALICE, test.wallet(ALICE).delegations().create(WHALE_CHAIN, principal))
            .output(0);
    IdentifiedOutput frozen = test.submit(WHALE, test.milestone(WHALE).freeze(armed, 12)).output(1);
    assertThat(test.tip(WHALE).output().frozenCoverage().at(test.slot()))
        .isEqualTo(frozen.amount());

    test.goTo(1000);
    ReleaseRequest request = ReleaseRequest.sign(test.ledger.id(), ALICE, frozen.id());
    IdentifiedOutput carrier =
        test.submit(ALICE, test.wallet(ALICE).delegations().requestRelease(frozen, request))
            .output(1);
    ReleaseRequest received = carrier.output().releaseRequest().orElseThrow();
    IdentifiedOutput released =
        test.submit(WHALE, test.milestone(WHALE).collect(carrier).release(frozen, received))
            .output(1);
    test.submit(ALICE, test.wallet(ALICE).delegations().reclaim(released));

    assertThat(released.amount()).isStrictlyBetween(principal, frozen.amount());
    assertThat(test.tip(WHALE).output().frozenCoverage()).isEqualTo(FrozenCoverage.NONE);
    assertThat(test.balance(ALICE)).isGreaterThan(FORTUNE);
  }

  @Test
  void anIdleOutputIsFrozenAndComesBackWithItsAdvance() {
    IdentifiedOutput idle = test.coin(CAROL);
    test.goTo(test.constants.idleSlots());
    IdentifiedOutput frozen = test.submit(WHALE, test.milestone(WHALE).freeze(idle, 1)).output(1);
    DelegationLock lock = frozen.output().delegation().orElseThrow();

    test.goTo(lock.frozenUntil());
    test.submit(CAROL, test.wallet(CAROL).delegations().reclaim(frozen));

    assertThat(frozen.chainId()).contains(ChainId.ofOrigin(idle.id()));
    assertThat(lock.compulsory()).isTrue();
    assertThat(test.balance(CAROL)).isEqualTo(FORTUNE.plus(lock.advance()).minus(FEE));
  }
}
