package io.proxima.cli.wallet;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.wallet.Delivery;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import io.proxima.sdk.wallet.Wallet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** A command that makes a transaction: signed and sent, or below {@code build} saved unsigned. */
abstract class Spend extends Submitting {
  @Mixin KeyOptions key;
  @Mixin private FeeOptions fees;

  /** Has the node build the transaction. */
  abstract Draft draft(Drafts drafts, Address sender);

  /** Whether to go on with another transaction after this one. */
  boolean leavesMore(Transaction sent) {
    return false;
  }

  @Override
  void run() {
    ProximaClient client = node.client();
    Optional<BuildCommand> build = enclosingBuild();
    if (build.isPresent()) {
      build.get().save(this, fees.options());
      return;
    }
    Wallet wallet = wallet();
    Address sender = key.key().address();
    Delivery delivery;
    do {
      // Shown before it is sent, so that an interrupted run leaves the ID to look for.
      delivery =
          wallet.send(drafts -> draft(drafts, sender), signed -> tell("Sending  " + signed.id()));
      follow(delivery);
    } while (leavesMore(delivery.transaction())
        && !client.getBalance(wallet.address()).spendable().isZero());
  }

  final Wallet wallet() {
    return new Wallet(node.client(), key.key(), fees.options());
  }

  final Optional<BuildCommand> enclosingBuild() {
    return Stream.iterate(spec, Objects::nonNull, CommandSpec::parent)
        .map(CommandSpec::userObject)
        .filter(BuildCommand.class::isInstance)
        .map(BuildCommand.class::cast)
        .findFirst();
  }
}
