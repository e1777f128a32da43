package io.proxima.ledger;

import static io.proxima.ledger.TestLedger.WHALE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class InflationTest {
  private static final Constants CONSTANTS = Constants.defaults();
  private static final long SLOTS_PER_YEAR = Duration.ofHours(8766).toMillis() / 10_240;

  @Test
  void aChainThatMovesEverySlotGainsTenPointOneSevenPercentInTheFirstYear() {
    Amount start = CONSTANTS.initialSupply();
    Amount amount = start;
    for (long slot = 0; slot < SLOTS_PER_YEAR; slot++) {
      amount = amount.plus(Inflation.perSlot(CONSTANTS, amount, slot));
    }
    long gain = amount.minus(start).units();

    assertThat(100.0 * gain / start.units()).isCloseTo(10.17, within(0.005));
    assertThat(Inflation.annualRate(CONSTANTS, 0)).isCloseTo(0.1017, within(0.00005));
    // Linear, but for less than a unit of rounding in each slot.
    assertThat(gain)
        .isCloseTo(
            Inflation.projected(CONSTANTS, start, 0, SLOTS_PER_YEAR).units(),
            within(SLOTS_PER_YEAR));
  }

  @Test
  void aSequencerEarnsOneSlotsInflationInEachSlotWithOrWithoutBranches() {
    TestLedger test = new TestLedger();
    Amount start = test.tip(WHALE).amount();
    long earned = 0;
    for (int slot = 1; slot <= 30; slot++) {
      earned += test.submit(WHALE, test.milestone(WHALE)).outputs().get(0).inflation().units();
      earned += test.submit(WHALE, test.milestone(WHALE)).outputs().get(0).inflation().units();
      if (slot % 3 == 0) {
        test.goTo(slot + 1);
      } else {
        test.submit(test.branch(WHALE));
      }
    }

    assertThat(earned)
        .isCloseTo(Inflation.projected(CONSTANTS, start, 0, 30).units(), within(100L));
  }

  @Test
  void theBonusReadsTheDrawAsUnsigned() {
    assertThat(Inflation.bonus(CONSTANTS, Bytes.wrap(new byte[64]))).isEqualTo(Amount.of(1));
    assertThat(Inflation.bonus(CONSTANTS, Bytes.fromHex("ff".repeat(64))))
        .isEqualTo(Amount.of(4_551_616));
  }

  @Test
  void coverageHalvesWithEachSlotAndVanishesAcrossALongGap() {
    Amount delta = Amount.of(1000);

    assertThat(Coverage.ofMilestone(delta, Amount.of(600))).isEqualTo(Amount.of(1300));
    assertThat(Coverage.ofBranch(delta, Amount.of(600), 1)).isEqualTo(Amount.of(1300));
    assertThat(Coverage.ofBranch(delta, Amount.of(600), 3)).isEqualTo(Amount.of(325));
    assertThat(Coverage.ofBranch(delta, Amount.of(600), 65)).isEqualTo(Amount.ZERO);
  }
}
