package io.proxima.node.snapshot;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.FirstBranch;
import io.proxima.node.store.KeyValueStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fills an empty store from a snapshot, rebuilding each tree and each branch's record. */
final class Importer implements SnapshotReader.Sink {
  private static final int PIECE_IDS = 16_384;
  private static final int PIECE_BYTES = 2 << 20;

  private final Genesis genesis;
  private final Hash ledgerId;
  private final FirstBranch target;
  private final List<TransactionId> ids = new ArrayList<>();
  private final List<IdentifiedOutput> outputs = new ArrayList<>();
  private int outputBytes;
  private boolean hasOutputs;
  private int idCount;
  private long earliestSlot = Long.MAX_VALUE;
  private @Nullable Branch newest;

  Importer(Genesis genesis, Hash ledgerId, KeyValueStore store) {
    this.genesis = genesis;
    this.ledgerId = ledgerId;
    this.target = new FirstBranch(store);
  }

  @Override
  public void ids(List<TransactionId> some) {
    idCount += some.size();
    some.forEach(id -> earliestSlot = Math.min(earliestSlot, id.slot()));
    ids.addAll(some);
    if (ids.size() >= PIECE_IDS) {
      flush();
    }
  }

  @Override
  public void outputs(List<IdentifiedOutput> some) {
    hasOutputs = true;
    some.forEach(output -> outputBytes += OutputId.LENGTH + output.output().size());
    outputs.addAll(some);
    if (outputBytes >= PIECE_BYTES) {
      flush();
    }
  }

  @Override
  public void branch(Ancestor branch) {
    flush();
    StateRoot rebuilt = target.root(branch.root().predecessor());
    if (hasOutputs
        ? !rebuilt.equals(branch.root())
        : !rebuilt.transactions().equals(branch.root().transactions())) {
      throw new SnapshotException("its content does not give the root of branch " + branch.id());
    }
    newest = recordOf(branch);
    target.addBranch(newest, branch.root());
    Optional.ofNullable(branch.transaction()).ifPresent(target::addBranchTransaction);
    idCount = 0;
    earliestSlot = Long.MAX_VALUE;
  }

  @Override
  public void end(Transaction trusted) {
    target.addBranchTransaction(trusted);
    target.finish(ledgerId, requireNonNull(newest));
  }

  private Branch recordOf(Ancestor branch) {
    Transaction transaction = branch.transaction();
    if (transaction == null) {
      return Branch.ofGenesis(genesis);
    }
    Output chain = transaction.outputs().get(0);
    return Branch.of(
        branch.id(),
        Ancestor.predecessorOf(transaction),
        chain
            .chainId(branch.id().output(0))
            .orElseThrow(() -> new MalformedException(branch.id() + " continues no chain")),
        transaction.outputs().get(Ancestor.STEM),
        chain.inflation(),
        idCount,
        earliestSlot);
  }

  private void flush() {
    target.addIds(ids);
    target.addOutputs(outputs);
    ids.clear();
    outputs.clear();
    outputBytes = 0;
  }
}
