package io.proxima.cli.wallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.cli.Keys;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.wallet.Draft;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A cold key signs only what its screen can explain in full. */
class ReviewTest {
  private static final PublicKey SENDER = Keys.of("cold").publicKey();
  private static final Address OTHER = Keys.of("other").address();
  private static final ChainId SEQUENCER = ChainId.fromHex("5e".repeat(32));
  private static final Amount TEN = Amount.prox(10);

  static Stream<Output> unexplainable() {
    return Stream.of(
        Output.of(TEN, new AddressLock(SENDER.address()), new Timelock(1_000_000)),
        Outputs.tagAlong(SEQUENCER, OTHER, TEN),
        Outputs.delegation(OTHER, SEQUENCER, TEN, 1, 900),
        Outputs.toChain(SEQUENCER, TEN));
  }

  @ParameterizedTest
  @MethodSource("unexplainable")
  void anOutputThatCouldHideALossIsRefused(Output output) {
    assertThatThrownBy(() -> review(Bytes.EMPTY, output))
        .isInstanceOf(UnsafeTransactionException.class);
  }

  @Test
  void termsAndTheEndOfAChainAreShown() {
    assertThat(
            review(
                ChainConstraint.END, Outputs.delegation(SENDER.address(), SEQUENCER, TEN, 3, 855)))
        .contains("End", "Delegate  10 PROX", SEQUENCER.toHex(), "3 epochs", "85.5%");
  }

  @Test
  void otherUnlockDataIsRefused() {
    assertThatThrownBy(() -> review(Bytes.fromHex("01"), Outputs.address(OTHER, TEN)))
        .hasMessageContaining("unlock data");
  }

  private static String review(Bytes unlock, Output output) {
    ByteWriter bytes =
        new ByteWriter()
            .u8(1)
            .u32(7)
            .u8(0)
            .bytes(SENDER.toArray())
            .u16(1)
            .bytes(new byte[OutputId.LENGTH]);
    bytes
        .u16(unlock.length())
        .bytes(unlock.toArray())
        .u8(0)
        .u16(1)
        .u16(output.size())
        .bytes(output.toArray());
    return new Review(Draft.parse(Bytes.wrap(bytes.toArray())), "prxd").describe().toString();
  }
}
