package io.proxima.ledger.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypesTest {
  private static final String ADDRESS =
      "prx1x36slx9at870e9rd53d2405n80s4ff94p98pcj4lg2rx2p0ne9lqcart0w";

  @Property(seed = "1", tries = 200)
  void idsSortAsTheirBytesDo(@ForAll @Size(33) byte[] first, @ForAll @Size(33) byte[] second) {
    assertThat(Integer.signum(OutputId.of(first).compareTo(OutputId.of(second))))
        .isEqualTo(Integer.signum(Arrays.compareUnsigned(first, second)));
    assertThat(OutputId.of(first).toArray()).isEqualTo(first);
  }

  @Test
  void aTransactionIdShowsItsTimeAndKindUpToTheLastSlot() {
    Timestamp last = Timestamp.of(Timestamp.MAX_SLOT, 127);
    TransactionId milestone = TransactionId.of(last, true, Hash.ZERO);

    assertThat(milestone.timestamp()).isEqualTo(last);
    assertThat(milestone.isSequencer()).isTrue();
    assertThat(milestone.isBranch()).isFalse();
    assertThat(TransactionId.of(Timestamp.of(9, 0), true, Hash.ZERO).isBranch()).isTrue();
    assertThat(TransactionId.of(Timestamp.of(9, 0), false, Hash.ZERO).isBranch()).isFalse();
    assertThatThrownBy(() -> last.plusTicks(1)).hasMessageContaining("outside ledger time");
  }

  @Test
  void hexIsReadAsPeoplePasteIt() {
    assertThat(ChainId.fromHex(" 0X" + "Ab".repeat(32) + "\n")).hasToString("ab".repeat(32));
    assertThatThrownBy(() -> ChainId.fromHex("abcd"))
        .hasMessage("a chain ID has 64 hex digits, not 4");
    assertThatThrownBy(() -> Bytes.fromHex("abxd")).hasMessageContaining("character 3 is 'x'");
    assertThatThrownBy(() -> Bytes.fromHex("abc")).hasMessageContaining("even number");
  }

  @Property(seed = "2", tries = 200)
  void anAddressSurvivesItsTextForm(@ForAll @Size(32) byte[] bytes) {
    Address address = Address.of(bytes);
    String shouted = " " + address.toBech32("prxd").toUpperCase(Locale.ROOT) + "\u00a0\r\n";

    assertThat(Address.parse(shouted, "prxd")).isEqualTo(address);
  }

  @Test
  void everySingleTypoInAnAddressIsCaught() {
    for (int i = 4; i < ADDRESS.length(); i++) {
      StringBuilder typo = new StringBuilder(ADDRESS);
      typo.setCharAt(i, ADDRESS.charAt(i) == 'q' ? 'p' : 'q');
      assertThatThrownBy(() -> Address.parse(typo.toString(), "prx")).hasMessageContaining("typo");
    }
  }

  @Test
  void anotherNetworksAddressIsToldFromAMangledOne() {
    assertThatThrownBy(() -> Address.parse(ADDRESS, "prxd"))
        .isInstanceOf(ForeignAddressException.class);
    assertThatThrownBy(() -> Address.parse(ADDRESS.replace("prx1", "prz1"), "prx"))
        .hasMessageContaining("starts with 'prx1'");
    assertThatThrownBy(() -> Address.parse(ADDRESS.substring(0, 40), "prx"))
        .hasMessageContaining("62 characters, not 40");
    assertThatThrownBy(() -> Address.parse(ADDRESS.replace('0', 'o'), "prx"))
        .hasMessageContaining("cannot contain 'o'");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "12.5,12500000",
    "0.000001,1",
    "1000,1000000000",
    "9007199254.740993,9007199254740993"
  })
  void proxAreExact(String prox, long units) {
    assertThat(Amount.parseProx(prox)).isEqualTo(Amount.of(units));
    assertThat(Amount.of(units).toProx()).isEqualTo(prox);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "1,5", "1e3", "0.0000001", "9223372036855"})
  void anAmountIsNeverGuessedOrRounded(String text) {
    assertThatThrownBy(() -> Amount.parseProx(text)).isInstanceOf(MalformedException.class);
  }

  @Test
  void arithmeticIsChecked() {
    Amount largest = Amount.of(Long.MAX_VALUE);

    assertThat(largest.shiftRight(64)).isEqualTo(Amount.ZERO);
    assertThat(largest.times(1000, 1000)).isEqualTo(largest);
    assertThatThrownBy(() -> largest.plus(Amount.of(1))).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Amount.ZERO.minus(largest)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> new ByteWriter().u16(65_536)).hasMessageContaining("does not fit");
  }
}
