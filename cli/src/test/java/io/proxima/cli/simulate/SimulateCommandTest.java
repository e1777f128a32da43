package io.proxima.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @Test
  void reportsOnAHealthyNetwork() throws IOException {
    JsonNode report =
        new ObjectMapper()
            .readTree(
                Run.proxima("simulate", "--sequencers", 2, "--slots", 6, "--json").succeeded());

    assertThat(report.get("medianCoverage").asDouble()).isBetween(0.999, 1.001);
    assertThat(report.get("medianSlotsToFinality").asDouble()).isBetween(1.0, 3.0);
    assertThat(report.get("winShares")).hasSize(2);
  }

  @Test
  void aMinorityFinalisesNothing() {
    assertThat(
            Run.proxima("simulate", "--sequencers", 1, "--slots", 5, "--active", 0.4).succeeded())
        .contains("every invariant held", "none, for 0 of");
  }

  @ParameterizedTest
  @CsvSource({
    "--dishonest, lazy, not lazy",
    "--sequencers, 900, smallest balance",
    "--loss, 2, between 0 and 1"
  })
  void aBadValueIsNamed(String option, String value, String message) {
    assertThat(Run.proxima("simulate", option, value).failed(ExitCode.BAD_INPUT)).contains(message);
  }
}
