package io.proxima.cli.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.sdk.model.AddressHistoryEntry;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryCsvTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=SUM(A1)|'=SUM(A1)",
        "+1|'+1",
        "-1|'-1",
        "@x|'@x",
        "00123|'00123",
        "1/2|'1/2",
        "TRUE|'TRUE",
        "MAR1|'MAR1",
        "a;=1|a;'=1",
        "rent|rent",
        "Zoë|Zoë"
      })
  void aMemoStaysTextInASpreadsheet(String memo, String cell) throws IOException {
    AddressHistoryEntry entry =
        AddressHistoryEntry.builder()
            .transactionId("ab")
            .slot(7L)
            .time(Instant.EPOCH)
            .change(BigInteger.valueOf(-1_500_000))
            .memo(memo)
            .branchId("cd")
            .build();

    assertThat(HistoryCsv.of(List.of(entry)).replace("\"", ""))
        .endsWith("\r\n1970-01-01T00:00:00Z,7,-1.5,ab," + cell + "\r\n");
  }
}
