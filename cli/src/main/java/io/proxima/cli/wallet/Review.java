package io.proxima.cli.wallet;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.wallet.Draft;
import java.util.Optional;
import java.util.stream.Stream;

/** What a draft does, read from its bytes alone, for whoever is to sign it. */
record Review(Draft draft, String prefix) {
  /** Refuses a draft with any part that these lines could not explain in full. */
  Table describe() {
    if (draft.isSequencer() || !draft.endorsements().isEmpty()) {
      throw new UnsafeTransactionException("it is a sequencer's transaction");
    }
    Table table = new Table().row("From", "", text(draft.sender())).row("Slot", "", draft.slot());
    for (int i = 0; i < draft.inputs().size(); i++) {
      if (draft.unlockData(i).equals(ChainConstraint.END)) {
        table.row("End", "", "for good the chain or delegation in output " + draft.inputs().get(i));
      } else if (!draft.unlockData(i).isEmpty()) {
        throw new UnsafeTransactionException(
            "input " + i + " has unlock data that the wallet does not know");
      }
    }
    draft.outputs().forEach(output -> describe(output, table));
    return table;
  }

  private void describe(Output output, Table table) {
    String amount = Action.prox(output.amount());
    Lock lock = output.lock();
    int explained =
        1
            + (int)
                Stream.of(output.chain(), output.memo(), output.immutableData())
                    .filter(Optional::isPresent)
                    .count();
    if (output.constraintCount() != explained) {
      throw new UnsafeTransactionException(
          "the output of " + amount + " has conditions that the wallet does not know");
    }
    String details =
        output
                .chain()
                .map(chain -> chain.id().map(id -> ", on chain " + id).orElse(", on a new chain"))
                .orElse("")
            + output.immutableData().map(data -> ", with data " + data.toHex()).orElse("")
            + output.memo().map(memo -> ", memo: " + memo.toUtf8()).orElse("");
    if (lock instanceof AddressLock to) {
      table.row(
          to.address().equals(draft.sender()) ? "Keep" : "Pay",
          amount,
          text(to.address()) + details);
    } else if (lock instanceof TagAlongLock fee && fee.sender().equals(draft.sender())) {
      table.row("Fee", amount, "to sequencer " + fee.target() + details);
    } else if (lock instanceof DelegationLock terms && terms.owner().equals(draft.sender())) {
      table.row(
          "Delegate",
          amount,
          "to sequencer %s, up to %d epochs, for at least %s%%%s"
              .formatted(terms.target(), terms.maxEpochs(), terms.minShare() / 10.0, details));
    } else {
      throw new UnsafeTransactionException(
          "the output of " + amount + " has a lock that the wallet does not make");
    }
  }

  private String text(Address address) {
    return address.toBech32(prefix);
  }
}
