package io.proxima.cli;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.failure.ExitCode;
import org.junit.jupiter.api.Test;

class ProximaTest {
  @Test
  void withoutArgumentsItListsCommandsAndExitCodes() {
    assertThat(proxima().succeeded()).contains("key", "completion", "Exit codes:", "70");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertThat(proxima("completon").failed(ExitCode.BAD_INPUT)).contains("mean 'completion'");
  }

  @Test
  void aGroupWithoutItsSubcommandNamesThem() {
    assertThat(proxima("key").failed(ExitCode.BAD_INPUT)).contains("new, show");
  }

  @Test
  void theValueOfAnUnknownOptionIsNotEchoed() {
    assertThat(proxima("key", "show", "k.pem", "--password=hunter2").failed(ExitCode.BAD_INPUT))
        .contains("--password")
        .doesNotContain("hunter2");
  }

  @Test
  void completionKnowsTheOptionsOfOtherCommands() {
    assertThat(proxima("completion").succeeded()).contains("--passphrase-file");
  }
}
