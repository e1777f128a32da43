package io.proxima.ledger.proof;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows whether a state holds an output, or whether a branch added a transaction.
 *
 * @param nodes the tree's nodes along the key's path, from the root down
 */
public record Proof(StateRoot root, List<Bytes> nodes) {
  /**
   * The output if it is unspent in the state with that root, or empty if it is not.
   *
   * @throws InvalidProofException if the proof shows neither
   */
  public Optional<Output> output(Hash trustedStateRoot, OutputId id) {
    return Optional.ofNullable(find(trustedStateRoot, root.outputs(), id.toArray()))
        .map(Output::parse);
  }

  /**
   * Whether the branch with that state root added the transaction.
   *
   * @throws InvalidProofException if the proof does not tell
   */
  public boolean includes(Hash trustedStateRoot, TransactionId id) {
    return find(trustedStateRoot, root.transactions(), id.toArray()) != null;
  }

  private byte @Nullable [] find(Hash trustedStateRoot, Hash treeRoot, byte[] key) {
    if (!root.hash().equals(trustedStateRoot)) {
      throw new InvalidProofException("the proof is for another state root");
    }
    Hash expected = treeRoot;
    for (Bytes encoded : nodes) {
      byte[] node = encoded.toArray();
      if (!TreeNodes.hash(node).equals(expected)) {
        throw new InvalidProofException("a node of the proof does not have its parent's hash");
      }
      if (TreeNodes.isLeaf(node)) {
        return TreeNodes.valueInLeaf(node, key);
      }
      int child = TreeNodes.childFor(node, key);
      if (child < 0) {
        return null;
      }
      expected = TreeNodes.childHash(node, child);
    }
    throw new InvalidProofException("the proof ends before the key's path does");
  }
}
