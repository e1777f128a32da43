package io.proxima.ledger;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.delegation.Freeze;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import org.junit.jupiter.api.Test;

/** Runs the worked example of the page on delegation, and compares each figure. */
class DelegationManualTest {
  private static final Manual PAGE = Manual.page("delegation.md");

  private final TestLedger test = new TestLedger();
  private final Ledger ledger = test.ledger;

  @Test
  void theFiguresAreWhatTheLedgerGives() {
    WalletBuilder alices = test.wallet(ALICE);
    ChainId target = WHALE_CHAIN;
    WalletTransaction delegating =
        alices.delegations().create(target, Amount.prox(1_000_000)).build();
    IdentifiedOutput armed = test.submit(delegating.sign(ledger, ALICE)).output(0);

    test.goTo(PAGE.number("Frozen in slot"));
    Freeze freeze = test.milestone(WHALE).freezeOf(armed, 12).orElseThrow();
    IdentifiedOutput frozen = test.submit(WHALE, test.milestone(WHALE).freeze(armed, 12)).output(1);
    assertFigure(
        "Inflation for one slot",
        Inflation.perSlot(test.constants, armed.amount(), test.slot()).units());
    assertFigure("Advance", frozen.amount().minus(armed.amount()).units());
    assertFigure("The sequencer collects", freeze.income().units());

    test.goTo(PAGE.number("Released in slot"));
    DelegationStatus status =
        DelegationStatus.of(test.constants, frozen, test.slot()).orElseThrow();
    assertFigure("Frozen until slot", status.frozenUntil());
    assertFigure("Safe window ends in slot", status.safeUntil());
    assertFigure("Unearned", status.unearned().units());

    WalletBuilder alicesLater = test.wallet(ALICE);
    ReleaseRequest request = ReleaseRequest.sign(ledger.id(), ALICE, frozen.id());
    WalletTransaction asking = alicesLater.delegations().requestRelease(frozen, request).build();
    IdentifiedOutput carrier = test.submit(asking.sign(ledger, ALICE)).output(1);
    Transaction release =
        test.submit(WHALE, test.milestone(WHALE).collect(carrier).release(frozen, request));
    assertFigure("Alice has", release.output(1).amount().units());
    assertThat(PAGE.text())
        .contains("(" + test.constants.storageDeposit(frozen.output()).toProx() + " PROX without");
  }

  @Test
  void theJavaOnThePageIsTheJavaThatRunsHere() {
    PAGE.assertJavaIsQuotedFrom(getClass());
  }

  private static void assertFigure(String label, long actual) {
    assertThat(actual).as(label).isEqualTo(PAGE.number(label));
  }
}
