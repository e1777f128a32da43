package io.proxima.guards.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.guards.release.Spend;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.DryRun;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.MalformedException;
import java.util.List;

/** A transaction and its inputs, through every rule but the signature, which no change survives. */
record TransactionTarget(Ledger ledger, List<Spend> spends) implements Target {
  @Override
  public List<byte[]> seeds() {
    return spends.stream().map(Spend::toArray).toList();
  }

  @Override
  public void accept(byte[] input) {
    Spend spend;
    try {
      spend = Spend.parse(input);
    } catch (InvalidTransactionException | MalformedException refused) {
      return;
    }
    assertThat(input).startsWith(spend.toArray());
    DryRun run =
        new TransactionValidator(ledger).dryRun(spend.transaction(), spend.consumed(), false);
    assertThat(run.trace().lines()).doesNotContainNull();
    // The API shows transactions that are invalid too.
    for (Output output : spend.transaction().outputs()) {
      assertThat(List.of(output.lock(), output.chain(), output.sequencer(), output.memo()))
          .asString()
          .isNotEmpty();
    }
  }
}
