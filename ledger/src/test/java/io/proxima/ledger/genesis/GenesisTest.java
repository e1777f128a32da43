package io.proxima.ledger.genesis;

import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.Manual;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Timestamp;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class GenesisTest {
  private static final Constants CONSTANTS = Constants.defaults();
  private static final Amount SUPPLY = CONSTANTS.initialSupply();
  private static final Address SOMEONE = Address.fromHex("bb".repeat(32));

  @Test
  void theFormatIsPinned() {
    String golden =
        """
        01 00000000000003e8 0079
        01 03707278 00000050 00038d7ea4c68000 0000000001ce6336 00000000004c4b40 000000e8d4a51000
        00000019 00000001 00000400 00000100 00000008 00010000 00002000 0000000000002710
        00000080 0000000c 00000064 00000168 0000000c 0000003c 000041eb
        00004e20 00000040 00000080 00000004
        00000002 2f2f
        00000001 002e 00038d7ea4c68000 01 0023 4600a0
        bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb
        """;
    Genesis genesis = builder().librarySource("//").pay(SOMEONE, SUPPLY).build();

    assertThat(Bytes.wrap(genesis.toArray()).toHex()).isEqualTo(golden.replaceAll("\\s", ""));
    assertThat(genesis.id())
        .hasToString("e0af714cf11d0da4e7981fb7e9cd42d14b4d15da573fbdf8c5882114380038bf");
    assertThat(genesis.branchId().toHex())
        .isEqualTo("0000000001" + genesis.id().toHex().substring(0, 54));
    assertThat(genesis.stem().id()).isEqualTo(genesis.branchId().output(1));
  }

  @Test
  void aGenesisIsReadBackWithAllItsOutputs() {
    GenesisBuilder builder = builder().sequencer("s", WHALE, SUPPLY.minus(Amount.prox(6000)), FEE);
    for (int i = 0; i < 600; i++) {
      builder.output(Outputs.delegation(SOMEONE, Genesis.chainId(0), Amount.prox(10), 12, 900));
    }
    Genesis genesis = builder.build();
    Genesis read = Genesis.parse(genesis.toArray());

    assertThat(read).isEqualTo(genesis);
    assertThat(read.outputs()).isEqualTo(genesis.outputs());
    assertThat(read.outputs().stream().map(IdentifiedOutput::id).distinct()).hasSize(601);
    assertThat(read.sequencerIds()).containsExactly(Genesis.chainId(0));
  }

  @Test
  void damagedAndNewerFilesAreRefused() {
    byte[] bytes = builder().pay(SOMEONE, SUPPLY).build().toArray();

    assertThatThrownBy(() -> Genesis.parse(Arrays.copyOf(bytes, bytes.length - 1)))
        .hasMessageContaining("ends early");
    assertThatThrownBy(() -> Genesis.parse(Arrays.copyOf(bytes, bytes.length + 1)))
        .hasMessageContaining("unexpected bytes");
    bytes[200] = (byte) 0xff;
    assertThatThrownBy(() -> Genesis.parse(bytes)).hasMessageContaining("not UTF-8");
    bytes[0] = 2;
    assertThatThrownBy(() -> Genesis.parse(bytes)).hasMessageContaining("has version 2");
  }

  @Test
  void noInitialOutputIsOneThatATransactionCouldNotStart() {
    Output chain = Outputs.chainOrigin(SOMEONE, SUPPLY);
    DelegationLock armed = DelegationLock.armed(SOMEONE, WHALE_CHAIN, 1, 0);
    FrozenCoverage frozen = FrozenCoverage.NONE.plus(armed.frozen(9, FEE), FORTUNE);

    isRefused(Outputs.address(SOMEONE, FORTUNE), "but initialSupply is");
    isRefused(Outputs.address(SOMEONE, FEE), "initial output 0: it holds less than its storage");
    isRefused(new TestLedger().stem().output(), "its own stem");
    isRefused(chain.with(1, ChainConstraint.successor(WHALE_CHAIN, FEE)), "must start here");
    isRefused(chain.with(0, armed.frozen(9, FEE)), "must start armed");
    isRefused(chain.with(0, DelegationLock.armed(SOMEONE, WHALE_CHAIN, 13, 0)), "maxFreezeEpochs");
    isRefused(chain.with(0, armed).inserting(2, new Timelock(1)), "allows no other but a memo");
    isRefused(
        chain.inserting(2, new SequencerConstraint("", FEE, 0, BOB.publicKey(), 0, frozen)),
        "no frozen coverage");
    assertThatThrownBy(() -> builder().sequencer("s", BOB, Amount.prox(9), FEE).build())
        .hasMessageContaining("needs minSequencerBalance");
  }

  @Test
  void aBadConstantIsRefusedByName() {
    assertThatThrownBy(() -> Constants.devnet(0))
        .hasMessage("tickMillis must be from 1 to 60000, not 0");
    assertThatThrownBy(() -> CONSTANTS.toBuilder().addressPrefix("PRX").build())
        .hasMessageContaining("addressPrefix");
    assertThatThrownBy(() -> CONSTANTS.toBuilder().maxOutputs(257).build())
        .hasMessageContaining("maxOutputs");
  }

  @Test
  void aLibraryWithoutTheStandardConstraintsMakesNoLedger() {
    Genesis genesis = builder().librarySource("func one: 1").pay(SOMEONE, SUPPLY).build();

    assertThatThrownBy(() -> Ledger.of(genesis)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theDocumentedConstantsAreTheRealOnes() throws ReflectiveOperationException {
    Manual protocol = Manual.page("protocol.md");
    for (RecordComponent constant : Constants.class.getRecordComponents()) {
      List<String> cells =
          protocol.row(constant.getName()).stream().map(cell -> cell.replace(",", "")).toList();
      String devnet = cells.get(2).isEmpty() ? cells.get(1) : cells.get(2);

      assertThat(constant.getAccessor().invoke(CONSTANTS)).hasToString(cells.get(1));
      assertThat(constant.getAccessor().invoke(Constants.devnet(8))).hasToString(devnet);
    }
  }

  @Test
  void ledgerTimeFollowsTheClockFromTheStart() {
    Ledger ledger = Ledger.of(builder().pay(SOMEONE, SUPPLY).build());
    Timestamp time = Timestamp.of(3, 5);

    assertThat(ledger.instantOf(time)).isEqualTo(ledger.start().plusMillis((3 * 128 + 5) * 80));
    assertThat(ledger.timestampAt(ledger.instantOf(time).plusMillis(79))).isEqualTo(time);
    assertThat(ledger.timestampAt(Instant.EPOCH)).isEqualTo(Timestamp.ZERO);
  }

  private static void isRefused(Output output, String message) {
    assertThatThrownBy(() -> builder().output(output).build()).hasMessageContaining(message);
  }

  private static GenesisBuilder builder() {
    return Genesis.builder(CONSTANTS, Instant.ofEpochSecond(1));
  }
}
