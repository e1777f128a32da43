package io.proxima.cli.wallet.payout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.cli.Keys;
import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.wallet.Payment;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PayoutFileTest {
  private static final Address BOB = Keys.of("bob").address();
  private static final PayoutFile.Format PLAIN = new PayoutFile.Format(null, null);

  @TempDir Path folder;

  /** In these texts, @ stands for an address. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "address,amount,memo\n@,1234.5,Zoë\n",
        "@,1234.5,Zoë",
        "\uFEFFADDRESS , Amount (PROX) ,Memo\r\n @ , \"1,234.50\" , Zoë\r\n,,\r\n\r\n\u001A",
        "sep=;\nMay's wages\n;;\nMemo;Name;Amount;Recipient\nZoë;Z.;1.234,5;@\n",
        "Wages\n\n@;1\u00A0234,5;Zoë\n",
        "address\tamount\tmemo\n@\t1'234.5 PROX\tZoë\n",
        "\"address\";\"amount\";\"memo\"\n\"@\";\"1234,5\";\"Zoë\"\n",
        ",address,amount,memo,\n0,@,1234.5,Zoë,\n"
      })
  void aFileIsReadAsSpreadsheetsSaveIt(String text) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      assertThat(read(text, charset, PLAIN).rows())
          .extracting(Row::payment)
          .containsExactly(new Payment(BOB, Amount.parseProx("1234.5"), "Zoë"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "address,amount/@,5/@,\"1,234\"|line 3: '1,234' could be 1234 or 1.234",
        "@;1.234|line 1: '1.234' could be",
        "@,\"2,5\"/@,1.234|line 2: '1.234' could be",
        "address,amount,memo/@,1,234|line 2: '1,234' could be one amount or two cells",
        "@,12,50|line 1: '12,50' could be",
        "@,5,rent, May|line 1: 'May' is in a column with no name",
        "@,1.2E+07|may have been rounded",
        "@,-5|'-5' is not an amount",
        "@,$5|'$5' is not an amount",
        "@,5.0000001|6 decimals",
        "@,0.1|storage deposit",
        "@,5,\"two/lines\"/@,|line 3: the amount is missing",
        "@,5/Total,5|line 2: 'Total' is no address",
        "@,5/,5|line 2: the address is missing",
        "@q,5|line 1: an address has 63 characters",
        "prxd1cut,5/@,5|line 1: this is neither",
        "Konto;Betrag;Name/@;5;Zoë|line 1: this is neither",
        "address,amount,to/@,5,x|two columns",
        "@,5,\"open/@,6,shut\"|stray quotation mark",
        "@,5/@,5,\"open|line 2: a quoted cell",
        "@|line 1: cannot tell",
        "address,amount|no payments"
      })
  void whatCouldBeMisreadIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), StandardCharsets.UTF_8, PLAIN))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@;1,234|POINT|1234",
        "@;1,234|COMMA|1.234",
        "@;1.234|COMMA|1234",
        "@,1.234||1.234",
        "@;1.234/@;2.5||1.234",
        "@;0,999||0.999",
        "@,1,234|POINT|1"
      })
  void theUserOrTheFileSettlesTheDecimalMark(String text, DecimalMark mark, String prox)
      throws IOException {
    PayoutFile file =
        read(text.replace('/', '\n'), StandardCharsets.UTF_8, new PayoutFile.Format(null, mark));

    assertThat(file.rows().get(0).payment().amount().toProx()).isEqualTo(prox);
  }

  @Test
  void aCodePageIsAskedForOnlyWhereAMemoDependsOnIt() throws IOException {
    Charset legacy = Charset.forName("windows-1252");

    assertThat(read("name,address,amount\nZoë,@,5", legacy, PLAIN).ignoredColumns())
        .containsExactly("name");
    assertThatThrownBy(() -> read("@,5,5 €", legacy, PLAIN))
        .hasMessageContainingAll("line 1", "--encoding");
    assertThat(
            read("@,5,5 €", legacy, new PayoutFile.Format(legacy, null))
                .rows()
                .get(0)
                .payment()
                .memo())
        .isEqualTo("5 €");
  }

  private PayoutFile read(String text, Charset charset, PayoutFile.Format format)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("payout.csv"), text.replace("@", BOB.toBech32("prxd")), charset);
    return PayoutFile.read(file, format, Constants.devnet(8));
  }
}
