package io.proxima.ledger.delegation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.genesis.StandardLibrary;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomHistoriesTest {
  private static final int STEPS = 250;

  @Property(seed = "5", tries = 12, shrinking = ShrinkingMode.OFF)
  void ownersAreSafeAndTokensCountAndEarnOnceWhateverSequencersTry(@ForAll long seed) {
    RandomHistory history = new RandomHistory(seed, StandardLibrary.source());
    history.run(STEPS);

    assertThat(history.audit.freezes).isGreaterThan(5);
    assertThat(history.refused).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "the_owner_must_stay_the_same",
        "a_freeze_must_add_exactly_the_advance",
        "the_owner_did_not_ask_for_this_release",
        "the_last_freeze_and_its_safe_window_are_not_over"
      })
  void theDishonestSequencerFindsAHoleIfThereIsOne(String condition) {
    String weakened = StandardLibrary.source().replace("!!!" + condition, "true");

    assertThatThrownBy(
            () ->
                IntStream.range(0, 10)
                    .forEach(seed -> new RandomHistory(seed, weakened).run(STEPS)))
        .isInstanceOf(AssertionError.class);
  }
}
