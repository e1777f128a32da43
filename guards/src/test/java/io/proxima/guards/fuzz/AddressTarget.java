package io.proxima.guards.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.MalformedException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An address as people type it. A checksum stops most changes, so the bytes also make a good one.
 */
final class AddressTarget implements Target {
  private static final String PREFIX = "prox";

  @Override
  public List<byte[]> seeds() {
    Address address = Address.fromHex("5a".repeat(32));
    String text = address.toBech32(PREFIX);
    return Stream.of(text, " " + text.toUpperCase(Locale.ROOT) + "\n", address.toBech32("prxd"))
        .map(seed -> seed.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) {
    Address made = Address.of(Arrays.copyOf(input, Address.LENGTH));
    assertThat(Address.parse(made.toBech32(PREFIX), PREFIX)).isEqualTo(made);
    String text = new String(input, UTF_8);
    try {
      String accepted = Address.parse(text, PREFIX).toBech32(PREFIX);
      assertThat(text.replaceAll("[\\p{javaWhitespace}\\p{Z}]", ""))
          .isEqualToIgnoringCase(accepted);
    } catch (MalformedException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }
}
