package io.proxima.node.branch;

import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.state.Tree;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ledger state of one branch. Reads throw {@link PrunedException} once it is pruned. */
public final class BranchState {
  private final StateRoot root;
  private final Tree outputs;
  private final Tree chains;

  BranchState(StateRoot root, Tree outputs, Tree chains) {
    this.root = root;
    this.outputs = outputs;
    this.chains = chains;
  }

  public StateRoot root() {
    return root;
  }

  public Optional<Output> output(OutputId id) {
    return Optional.ofNullable(outputs.get(id.toArray())).map(Output::parse);
  }

  public boolean contains(OutputId id) {
    return outputs.get(id.toArray()) != null;
  }

  public Optional<IdentifiedOutput> chainTip(ChainId chain) {
    return Optional.ofNullable(chains.get(chain.toArray()))
        .map(OutputId::of)
        .flatMap(tip -> output(tip).map(output -> new IdentifiedOutput(tip, output)));
  }

  /** Unspent outputs in the order of their IDs, which is oldest first. */
  public List<IdentifiedOutput> outputs(@Nullable OutputId after, int limit) {
    return outputs.entries(after == null ? null : after.toArray(), limit).stream()
        .map(e -> new IdentifiedOutput(OutputId.of(e.getKey()), Output.parse(e.getValue())))
        .toList();
  }

  public long outputCount() {
    return outputs.root().size();
  }

  /** Proves an output's presence or absence. */
  public Proof prove(OutputId id) {
    return new Proof(root, outputs.path(id.toArray()));
  }

  /** The encoded nodes of the tree of outputs, each fork before its children. */
  public Iterator<byte[]> outputNodes() {
    return outputs.encodedNodes();
  }
}
