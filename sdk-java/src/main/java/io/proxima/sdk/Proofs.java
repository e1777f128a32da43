package io.proxima.sdk;

import io.proxima.ledger.proof.InvalidProofException;
import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.model.OutputProof;
import java.util.List;
import java.util.Optional;

/**
 * Verifies a node's Merkle proofs. One is worth as much as the state root that it is held against,
 * so get that from somebody else. A proof that shows nothing is an {@link InvalidProofException}.
 */
public final class Proofs {
  private Proofs() {}

  /** The output if it is unspent in the state with that root, or empty if it is not. */
  public static Optional<Output> verifyOutput(
      OutputProof proof, Hash trustedStateRoot, OutputId id) {
    return parse(
            proof.nodes(),
            proof.outputsRoot(),
            proof.chainsRoot(),
            proof.transactionsRoot(),
            proof.predecessorRoot())
        .output(trustedStateRoot, id);
  }

  /** Whether the branch with that state root added the transaction. */
  public static boolean verifyTransaction(
      io.proxima.sdk.model.Proof proof, Hash trustedStateRoot, TransactionId id) {
    return parse(
            proof.nodes(),
            proof.outputsRoot(),
            proof.chainsRoot(),
            proof.transactionsRoot(),
            proof.predecessorRoot())
        .includes(trustedStateRoot, id);
  }

  private static Proof parse(
      List<String> nodes, String outputs, String chains, String transactions, String predecessor) {
    try {
      return new Proof(
          new StateRoot(
              Hash.fromHex(outputs),
              Hash.fromHex(chains),
              Hash.fromHex(transactions),
              Hash.fromHex(predecessor)),
          nodes.stream().map(Bytes::fromHex).toList());
    } catch (MalformedException e) {
      throw new InvalidProofException("the proof is malformed: " + e.getMessage());
    }
  }
}
