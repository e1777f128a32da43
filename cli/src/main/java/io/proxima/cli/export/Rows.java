package io.proxima.cli.export;

import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.model.Branch;
import io.proxima.sdk.model.Output;
import io.proxima.sdk.model.Transaction;
import io.proxima.sdk.offline.Materials;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The API's objects as rows. */
final class Rows {
  /** Each part of a large branch brings it again. */
  static final String INSERT_BRANCH =
      """
      insert into branches (slot, id, time, predecessor_id, sequencer_id, coverage, coverage_delta,
        supply, bonus, state_root)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do nothing
      """;

  static final String INSERT_TRANSACTION =
      """
      insert into transactions (id, branch_slot, type, time, sender, sequencer_id, endorsements,
        fee, inflation, size)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
      """;

  static final String INSERT_OUTPUT =
      """
      insert into outputs (id, transaction_id, branch_slot, amount, lock_type, owner,
        target_chain_id, chain_id, memo, spendable_from, frozen_until, bytes)
      values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
      """;

  private Rows() {}

  static List<@Nullable Object> of(Branch branch) {
    return Arrays.asList(
        branch.slot(),
        branch.id(),
        branch.time().atOffset(ZoneOffset.UTC),
        branch.predecessorId(),
        branch.sequencerId(),
        branch.coverage().units(),
        branch.coverageDelta().units(),
        branch.supply().units(),
        branch.bonus().units(),
        branch.stateRoot());
  }

  static List<@Nullable Object> of(Transaction transaction, long branchSlot) {
    return Arrays.asList(
        transaction.id(),
        branchSlot,
        transaction.type(),
        transaction.time().atOffset(ZoneOffset.UTC),
        transaction.sender(),
        transaction.sequencerId(),
        transaction.endorsements().toArray(String[]::new),
        transaction.fee().units(),
        transaction.inflation().units(),
        transaction.size());
  }

  static List<@Nullable Object> of(Output output, long branchSlot) {
    // The API's memo is text, which loses other bytes, and it leaves a freeze to its source code.
    IdentifiedOutput decoded = Materials.decode(output);
    OptionalLong spendableFrom = Ownership.spendableFrom(decoded.output());
    return Arrays.asList(
        decoded.id().toHex(),
        decoded.id().transactionId().toHex(),
        branchSlot,
        output.amount().units(),
        output.lock().type(),
        output.owner(),
        output.lock().chainId(),
        output.chainId(),
        decoded.output().memo().map(Bytes::toArray).orElse(null),
        spendableFrom.isPresent() ? spendableFrom.getAsLong() : null,
        decoded
            .output()
            .delegation()
            .filter(lock -> lock.state() == DelegationLock.State.FROZEN)
            .map(DelegationLock::frozenUntil)
            .orElse(null),
        decoded.output().toArray());
  }
}
