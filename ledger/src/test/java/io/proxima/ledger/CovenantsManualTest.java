package io.proxima.ledger;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.MALLORY;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.DryRun;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import org.junit.jupiter.api.Test;

/** Runs the walk-through of the page on covenants, with the script that is printed there. */
class CovenantsManualTest {
  private static final Manual PAGE = Manual.page("covenants.md");

  private final TestLedger test = new TestLedger();
  private final Ledger ledger = test.ledger;

  @Test
  void bobTakesHisAllowanceWhenItIsDue() {
    Transaction locking = lock();

    test.goTo(locking.slot() + 99);
    assertThat(take(locking).failure().orElseThrow())
        .hasMessage(PAGE.blocks("text").get(0).strip());
    test.goTo(locking.slot() + 100);
    assertThat(take(locking).failure()).isEmpty();
  }

  @Test
  void theScriptKeepsThePromisesMadeForIt() {
    IdentifiedOutput first = lock().output(0);
    IdentifiedOutput second = lock().output(0);
    Output rest = first.output().withAmount(Amount.prox(90));
    test.goTo(200);

    test.draft(ALICE).consume(first).keepRest().isAccepted();
    test.draft(MALLORY).consume(first).produce(rest).keepRest().isRejected("only Alice or Bob");
    test.draft(BOB)
        .consume(first)
        .consume(second)
        .produce(rest)
        .keepRest()
        .isRejected("must be input 0");
    test.draft(BOB)
        .consume(first)
        .produce(rest.withAmount(Amount.prox(89)))
        .keepRest()
        .isRejected("the rest must go back");
    test.draft(BOB)
        .consume(first)
        .produce(rest.inserting(1, new Timelock(999)))
        .keepRest()
        .isRejected("the rest must go back");
  }

  @Test
  void theJavaOnThePageIsTheJavaThatRunsHere() {
    PAGE.assertJavaIsQuotedFrom(getClass());
  }

  @Test
  void everyNativeIsInTheReference() {
    assertThat(ledger.library().functions())
        .filteredOn(f -> (f.code() >= 37 && f.code() <= 63) || (f.code() >= 82 && f.code() <= 318))
        .isNotEmpty()
        .allSatisfy(
            function -> assertThat(PAGE.text()).containsPattern("`" + function.name() + "[`(]"));
  }

  private Transaction lock() {
    String source =
        PAGE.blocks("easyfl")
            .get(0)
            .replace("ALICE", ALICE.address().toHex())
            .replace("BOB", BOB.address().toHex());
    WalletBuilder alices = test.wallet(ALICE);

    Bytes bytecode = ledger.library().compile(source);
    Output allowance = Output.of(Amount.prox(100), new InlineScript(bytecode));
    Transaction locking = alices.produce(allowance).build().sign(ledger, ALICE);

    return test.submit(locking);
  }

  private DryRun take(Transaction locking) {
    WalletBuilder bobs = test.wallet(BOB);
    TransactionValidator validator = test.validator;

    IdentifiedOutput tip = locking.output(0);
    Output rest = tip.output().withAmount(Amount.prox(90));
    WalletTransaction taking = bobs.spend(tip, Bytes.EMPTY).produce(rest).build();
    DryRun run = validator.dryRun(taking.unsigned().withBlankSignature(), taking.consumed(), false);

    return run;
  }
}
