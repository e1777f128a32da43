package io.proxima.cli.wallet;

import static java.util.Objects.requireNonNull;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import io.proxima.sdk.wallet.SendOptions;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code proxima wallet build}: the spending commands again, for a key that is elsewhere. */
@Command(
    name = "build",
    description =
        "Save a transaction unsigned, for a cold key: build send ADDRESS PROX --from KEY --out"
            + " FILE.",
    subcommands = {
      SendCommand.class,
      SweepCommand.class,
      DelegationCommand.class,
      ChainCommand.class
    })
final class BuildCommand {
  private static final Pattern DELAY = Pattern.compile("\\+?(\\d{1,6})([smhd])");
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "s",
          ChronoUnit.SECONDS,
          "m",
          ChronoUnit.MINUTES,
          "h",
          ChronoUnit.HOURS,
          "d",
          ChronoUnit.DAYS);

  private record Saved(String file, Amount fee, Instant validFrom, Instant submitBefore) {}

  @Option(
      names = "--from",
      scope = ScopeType.INHERIT,
      paramLabel = "PUBLIC_KEY",
      description = "The sender's public key, from 'proxima key show'.")
  private @Nullable PublicKey sender;

  @Option(
      names = "--out",
      scope = ScopeType.INHERIT,
      paramLabel = "FILE",
      description = "The new file for the unsigned transaction.")
  private @Nullable Path out;

  @Option(
      names = "--valid-from",
      scope = ScopeType.INHERIT,
      paramLabel = "TIME",
      description =
          "When you will submit it: a delay such as 30m, or a time such as 2027-01-31T09:00Z. By"
              + " default now.")
  private @Nullable String validFrom;

  void save(Spend spend, SendOptions options) {
    if (sender == null || out == null) {
      throw CommandException.badInput("build needs --from PUBLIC_KEY and --out FILE");
    }
    NewTextFile.requireAbsent(out);
    ProximaClient client = spend.node.client();
    Draft draft =
        spend.draft(
            new Drafts(client, sender, options.withValidFrom(validFrom())), sender.address());
    TransactionFile.of(draft, client).writeTo(out);
    Saved saved =
        new Saved(
            out.toString(),
            Draft.feeOf(draft),
            Slots.timeOf(draft.timestamp(), client.ledger()),
            Slots.deadlineOf(draft, client.ledger()));
    spend.print(
        saved,
        "Wrote %s. Sign it, and submit it between %s and %s."
            .formatted(out, saved.validFrom(), saved.submitBefore()));
  }

  private @Nullable Instant validFrom() {
    if (validFrom == null) {
      return null;
    }
    Matcher delay = DELAY.matcher(validFrom.strip());
    if (delay.matches()) {
      return Instant.now()
          .plus(Long.parseLong(delay.group(1)), requireNonNull(UNITS.get(delay.group(2))));
    }
    try {
      return OffsetDateTime.parse(validFrom.strip()).toInstant();
    } catch (DateTimeParseException e) {
      throw CommandException.badInput(
          "--valid-from takes a delay such as 30m, or a time with its zone such as"
              + " 2027-01-31T09:00Z");
    }
  }
}
