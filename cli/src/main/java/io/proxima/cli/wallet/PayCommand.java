package io.proxima.cli.wallet;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.wallet.payout.Batch;
import io.proxima.cli.wallet.payout.DecimalMark;
import io.proxima.cli.wallet.payout.Journal;
import io.proxima.cli.wallet.payout.Payer;
import io.proxima.cli.wallet.payout.Payout;
import io.proxima.cli.wallet.payout.PayoutFile;
import io.proxima.cli.wallet.payout.Plan;
import io.proxima.cli.wallet.payout.Row;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.error.OutcomeUnknownException;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransactionFailedException;
import io.proxima.sdk.wallet.Payment;
import io.proxima.sdk.wallet.Wallet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pay",
    description =
        "Pay the rows of a CSV file: address, amount and an optional memo. Run it again after any"
            + " failure; no row is paid twice.")
final class PayCommand extends Action {
  @Mixin private NodeOptions node;
  @Mixin private KeyOptions key;
  @Mixin private FeeOptions fees;
  @Mixin private Confirmation confirmation;

  @Parameters(paramLabel = "FILE", description = "The CSV file. Its journal is FILE.journal.")
  private Path csv;

  @Option(names = "--dry-run", description = "Check the file and list what would be paid.")
  private boolean dryRun;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read an amount such as 1,234.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a file that is not Unicode, such as windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--batch-size",
      paramLabel = "N",
      description = "The most rows in a transaction. By default as many as fit.")
  private int batchSize = Integer.MAX_VALUE;

  @Option(
      names = "--again",
      description = "Pay rows even though another file in the folder has paid equal ones.")
  private boolean again;

  @Override
  void run() throws IOException {
    if (batchSize < 1) {
      throw CommandException.badInput("--batch-size must be at least 1");
    }
    ProximaClient client = node.client();
    Constants constants =
        Constants.parse(Bytes.fromHex(client.ledger().encodedConstants()).toArray());
    PayoutFile file =
        PayoutFile.read(csv, new PayoutFile.Format(charset(), decimalMark), constants);
    Payer payer =
        new Payer(
            Hash.fromHex(client.ledger().ledgerId()),
            constants.addressPrefix(),
            key.key().address());
    Path place = Journal.placeFor(csv);
    if (!file.ignoredColumns().isEmpty()) {
      tell(
          "Columns that are not read: "
              + Table.printable(String.join(", ", file.ignoredColumns())));
    }
    if (dryRun) {
      PayoutReport report = review(file, Journal.peek(place, payer), place, payer);
      print(report, report.preview(true));
      return;
    }
    try (Journal journal = Journal.open(place, payer)) {
      PayoutReport before = review(file, journal.batches(), place, payer);
      tell(before.preview(false));
      if (!before.unpaid().isZero() || !journal.batches().stream().allMatch(Batch::isPaid)) {
        confirmation.require("Pay from " + client.format(payer.address()) + "?");
        pay(file, journal, constants);
      }
      PayoutReport after =
          PayoutReport.of(file, plan(file, journal.batches()), payer.addressPrefix());
      print(after, "All paid: " + after.summary("final"));
    }
  }

  @Override
  String adviceOn(ProximaException failure) {
    return failure instanceof OutcomeUnknownException
            || failure instanceof TransactionFailedException
        ? "; run this command again, which pays no row twice"
        : "";
  }

  /** A corrected copy of a file has a journal of its own, which knows nothing of the first. */
  private PayoutReport review(PayoutFile file, List<Batch> batches, Path place, Payer payer)
      throws IOException {
    Plan plan = plan(file, batches);
    Map<Payment, Path> elsewhere = again ? Map.of() : Journal.neighbours(place, payer);
    for (Row row : plan.unpaid()) {
      Path other = elsewhere.get(row.payment());
      if (other != null) {
        throw CommandException.badInput(
            "%s: line %d: %s has the same payment; remove the rows that are paid, or add --again to pay them once more"
                .formatted(csv, row.line(), other.getFileName()));
      }
    }
    return PayoutReport.of(file, plan, payer.addressPrefix());
  }

  private void pay(PayoutFile file, Journal journal, Constants constants) {
    Wallet wallet = new Wallet(node.client(), key.key(), fees.options());
    Payout payout = new Payout(wallet, journal, node.timeout());
    payout.settle();
    List<Row> unpaid = plan(file, journal.batches()).unpaid();
    Amount spendable = wallet.balance().spendable();
    if (Plan.total(unpaid).isGreaterThan(spendable)) {
      throw new CommandException(
          ExitCode.REFUSED,
          "the unpaid rows need %s and fees, and %s are spendable"
              .formatted(prox(Plan.total(unpaid)), prox(spendable)));
    }
    int done = file.rows().size() - unpaid.size();
    for (List<Row> batch : Payout.cut(unpaid, batchSize, constants)) {
      TransactionId id = payout.pay(batch);
      done += batch.size();
      tell("%d of %d rows are final (%s)".formatted(done, file.rows().size(), id));
    }
  }

  private Plan plan(PayoutFile file, List<Batch> batches) {
    return Plan.of(file.rows(), batches, node.client().ledger().addressPrefix());
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw CommandException.badInput("'" + encoding + "' is no known encoding; try windows-1252");
    }
  }
}
