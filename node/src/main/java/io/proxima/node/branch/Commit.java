package io.proxima.node.branch;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.node.state.TreeRef;

/**
 * Where the trees of a hashed branch are.
 *
 * @param firstNode the branch wrote state nodes from this number on
 * @param firstAddedNode where those end, and the nodes of its added IDs begin
 * @param endNode where those end
 */
record Commit(
    StateRoot root,
    TreeRef outputs,
    TreeRef chains,
    TreeRef added,
    long firstNode,
    long firstAddedNode,
    long endNode) {

  byte[] toArray() {
    ByteWriter out = new ByteWriter().bytes(root.toArray());
    outputs.write(out);
    chains.write(out);
    added.write(out);
    return out.u64(firstNode).u64(firstAddedNode).u64(endNode).toArray();
  }

  static Commit parse(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    return new Commit(
        StateRoot.read(in),
        TreeRef.read(in),
        TreeRef.read(in),
        TreeRef.read(in),
        in.u64(),
        in.u64(),
        in.u64());
  }
}
