package io.proxima.node.branch;

import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import org.jspecify.annotations.Nullable;

/**
 * A valid branch.
 *
 * @param predecessorId its stem predecessor; null for the genesis
 * @param sequencerId null for the genesis
 * @param stemOutput the stem that it produced
 * @param transactionCount how many transactions it added to the ledger, itself included
 * @param earliestSlot the slot of the oldest of those
 */
public record Branch(
    TransactionId id,
    @Nullable TransactionId predecessorId,
    @Nullable ChainId sequencerId,
    Output stemOutput,
    Amount coverageDelta,
    Amount coverage,
    Amount supply,
    Amount bonus,
    int transactionCount,
    long earliestSlot) {

  /** Takes the figures from the stem. */
  public static Branch of(
      TransactionId id,
      @Nullable TransactionId predecessorId,
      @Nullable ChainId sequencerId,
      Output stemOutput,
      Amount bonus,
      int transactionCount,
      long earliestSlot) {
    StemLock stem = stemOutput.stem().orElseThrow();
    return new Branch(
        id,
        predecessorId,
        sequencerId,
        stemOutput,
        stem.coverageDelta(),
        stem.coverage(),
        stem.supply(),
        bonus,
        transactionCount,
        earliestSlot);
  }

  public static Branch ofGenesis(Genesis genesis) {
    return of(genesis.branchId(), null, null, genesis.stem().output(), Amount.ZERO, 0, 0);
  }

  public long slot() {
    return id.slot();
  }

  public IdentifiedOutput stem() {
    return new IdentifiedOutput(id.output(1), stemOutput);
  }

  /** Whether an amount is more than half of this branch's supply. */
  public boolean isMajority(Amount amount) {
    return amount.isGreaterThan(supply.shiftRight(1));
  }

  public byte[] toArray() {
    ByteWriter out = new ByteWriter().bytes(id.toArray());
    if (predecessorId != null && sequencerId != null) {
      out.bytes(predecessorId.toArray()).bytes(sequencerId.toArray());
    }
    out.u64(bonus.units()).u32(transactionCount).u32(earliestSlot);
    return out.bytes(stemOutput.toArray()).toArray();
  }

  public static Branch parse(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    TransactionId id = TransactionId.of(in.bytes(TransactionId.LENGTH));
    boolean genesis = id.slot() == 0;
    TransactionId predecessor = genesis ? null : TransactionId.of(in.bytes(TransactionId.LENGTH));
    ChainId sequencer = genesis ? null : ChainId.of(in.bytes(ChainId.LENGTH));
    Amount bonus = Amount.of(in.u64());
    int count = (int) in.u32();
    long earliestSlot = in.u32();
    Output stem = Output.parse(in.bytes(in.remaining()));
    return of(id, predecessor, sequencer, stem, bonus, count, earliestSlot);
  }
}
