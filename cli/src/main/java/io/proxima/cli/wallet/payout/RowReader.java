package io.proxima.cli.wallet.payout;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.wallet.Payment;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a sheet's lines into payments that the ledger would take. */
final class RowReader {
  private final Columns columns;
  private final AmountReader amounts;
  private final boolean commasMayCutAmounts;
  private final boolean codePageUnknown;
  private final Constants constants;

  RowReader(Sheet sheet, @Nullable DecimalMark mark, boolean codePageUnknown, Constants constants) {
    boolean commaSeparated = sheet.delimiter() == ',';
    List<String> column =
        sheet.lines().stream().map(line -> line.cell(sheet.columns().amount())).toList();
    this.columns = sheet.columns();
    this.amounts = new AmountReader(mark, column, commaSeparated);
    this.commasMayCutAmounts = commaSeparated && mark != DecimalMark.POINT;
    this.codePageUnknown = codePageUnknown;
    this.constants = constants;
  }

  Row read(Line line) {
    checkUncut(line);
    columns.checkWidth(line);
    try {
      Payment payment =
          new Payment(
              address(line.cell(columns.address())),
              amounts.read(line.cell(columns.amount())),
              memo(line.cell(columns.memo())));
      Amount deposit = constants.storageDeposit(payment.toOutput());
      if (payment.amount().isLessThan(deposit)) {
        throw new IllegalArgumentException(
            "%s PROX is below the %s PROX that this output must hold as its storage deposit"
                .formatted(payment.amount().toProx(), deposit.toProx()));
      }
      if (payment.amount().isGreaterThan(constants.initialSupply())) {
        throw new IllegalArgumentException(
            payment.amount().toProx() + " PROX is more than the ledger began with");
      }
      return new Row(line.number(), payment);
    } catch (IllegalArgumentException e) {
      throw line.fault(String.valueOf(e.getMessage()));
    }
  }

  /** Typed without quotation marks, 1,234 arrives as the amount 1 and a further cell. */
  private void checkUncut(Line line) {
    String whole = line.cell(columns.amount());
    String next = line.cell(columns.amount() + 1);
    boolean thousands = whole.matches("\\d{1,3}") && next.matches("\\d{3}(\\.\\d+)?");
    boolean decimals = whole.matches("\\d+") && next.matches("\\d{1,2}");
    if (commasMayCutAmounts && (thousands || decimals)) {
      throw line.fault(
          "'%s,%s' could be one amount or two cells: write the amount without a comma, or pass --decimal-mark point if it is %s PROX"
              .formatted(whole, next, whole));
    }
  }

  private Address address(String cell) {
    if (cell.isEmpty() || cell.matches("[\\p{L}\\h:]+")) {
      String problem = cell.isEmpty() ? "the address is missing" : "'" + cell + "' is no address";
      throw new IllegalArgumentException(problem + "; remove the row if it is a total or a note");
    }
    return Address.parse(cell, constants.addressPrefix());
  }

  private String memo(String cell) {
    if (codePageUnknown && !StandardCharsets.US_ASCII.newEncoder().canEncode(cell)) {
      throw new IllegalArgumentException(
          "the memo is not in UTF-8: name its code page, as in --encoding windows-1252");
    }
    if (cell.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
      throw new IllegalArgumentException("the memo has a control character");
    }
    if (cell.lines().skip(1).anyMatch(Line::mentionsAddress)) {
      throw new IllegalArgumentException(
          "a stray quotation mark makes the next row part of the memo");
    }
    return cell;
  }
}
