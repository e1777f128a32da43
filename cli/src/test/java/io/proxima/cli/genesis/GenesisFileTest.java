package io.proxima.cli.genesis;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.Keys;
import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenesisFileTest {
  private static final Address TREASURY = Keys.of("treasury").address();
  private static final String PLAN =
      """
      start: 2030-01-31T13:00:00+01:00
      constants:
        tickMillis: 40
      sequencers:
        - name: "alpha: #1"
          publicKey: %s
          amount: 950_000_000
          minimumFee: 0.25
      allocations:
        - address: %s
          amount: 12500000
          count: 4
      """
          .formatted(Keys.of("alpha").publicKey(), TREASURY.toBech32("prx"));

  @TempDir Path directory;

  @Test
  void aPlanBecomesTheGenesisThatItDescribes() throws IOException {
    String summary = create(PLAN).succeeded();

    Genesis genesis = GenesisFile.read(file());
    assertThat(genesis.start()).isEqualTo("2030-01-31T12:00:00Z");
    assertThat(genesis.constants())
        .isEqualTo(Constants.defaults().toBuilder().tickMillis(40).build());
    assertThat(genesis.librarySource()).isEqualTo(StandardLibrary.source());
    SequencerConstraint alpha = genesis.outputs().get(0).output().sequencer().orElseThrow();
    assertThat(alpha.name()).isEqualTo("alpha: #1");
    assertThat(alpha.minimumFee()).isEqualTo(Amount.of(250_000));
    assertThat(genesis.outputs().stream().skip(1).map(IdentifiedOutput::output))
        .hasSize(4)
        .containsOnly(Output.of(Amount.prox(12_500_000), new AddressLock(TREASURY)));
    assertThat(summary).contains(genesis.id().toString(), Genesis.chainId(0).toString());
  }

  @Test
  void howTheFileIsSavedDoesNotChangeTheLedger() throws IOException {
    String summary = create(PLAN).succeeded();
    String text = "\uFEFF# Mailed to us.\n" + Files.readString(file()).strip();
    Files.writeString(file(), text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);

    assertThat(proxima("genesis", "show", file()).succeeded()).isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " a\n\n", "a \n\tb\r\n", "a\n...\n", "é"})
  void anyLibraryAndAnyOutputSurvive(String library) {
    Genesis genesis =
        Genesis.builder(Constants.defaults(), Instant.EPOCH)
            .librarySource(library)
            .sequencer("null", Keys.of("alpha"), Amount.prox(999_999_990), Amount.ZERO)
            .output(Output.of(Amount.prox(10), new AddressLock(TREASURY), new Timelock(7)))
            .build();
    GenesisFile.create(file(), genesis);
    assertThat(GenesisFile.read(file())).isEqualTo(genesis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tickMillis: 40    | tickMillis: 41         | line 3: ledgerId: the content does not match
          version: 1        | '{version: 2}'         | not valid YAML
          version: 1        | version: 2             | line 2: version: this release reads version 1, not 2
          tickMillis: 40    | '# tickMillis: 40'     | 'tickMillis' is missing
          """)
  void anEditedGenesisIsRefused(String before, String after, String complaint) throws IOException {
    create(PLAN).succeeded();
    Files.writeString(file(), Files.readString(file()).replace(before, after));

    assertThat(proxima("genesis", "show", file()).failed(ExitCode.BAD_INPUT)).contains(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +01:00         | ''            | line 1: start:
          tickMillis: 40 | tickMillis: 0 | line 3: constants.tickMillis: must be from 1
          tickMillis: 40 | tickMs: 40    | line 3: constants: unknown key 'tickMs'
          950_000_000    | 950           | line 7: sequencers.amount: a sequencer needs at least 1000000 PROX
          0.25           | 0,25          | line 8: sequencers.minimumFee: '0,25' is not an amount
          prx1           | prx1q         | line 10: allocations.address:
          12500000       | 0.1           | line 11: allocations.amount: an output needs at least
          count: 4       | amount: 4     | line 12: allocations: 'amount' is given twice
          count: 4       | count: 3      | hold 987500000 PROX, but constants.initialSupply is 1000000000
          """)
  void aMistakeInAPlanIsNamed(String before, String after, String complaint) throws IOException {
    assertThat(create(PLAN.replace(before, after)).failed(ExitCode.BAD_INPUT)).contains(complaint);
    assertThat(file()).doesNotExist();
  }

  private Run create(String plan) throws IOException {
    Path planFile = Files.writeString(directory.resolve("plan.yaml"), plan);
    return proxima("genesis", "create", planFile, "--out", file());
  }

  private Path file() {
    return directory.resolve("genesis.yaml");
  }
}
