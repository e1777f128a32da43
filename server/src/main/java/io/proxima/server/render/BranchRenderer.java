package io.proxima.server.render;

import io.proxima.explorer.query.Branches;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.node.branch.Branch;
import io.proxima.node.branch.History;
import io.proxima.rpc.model.BranchJson;
import io.proxima.rpc.model.ProofJson;
import java.util.Objects;

/** Branches, and proofs against their states. */
public final class BranchRenderer {
  private final Notation notation;
  private final History history;
  private final Branches branches;

  public BranchRenderer(Ledger ledger, History history, Branches branches) {
    this.notation = new Notation(ledger);
    this.history = history;
    this.branches = branches;
  }

  public BranchJson branch(Branch branch) {
    return BranchJson.builder()
        .id(branch.id().toString())
        .slot(branch.slot())
        .time(notation.time(branch.id().timestamp()))
        .status(Notation.name(branches.status(branch)))
        .predecessorId(Objects.toString(branch.predecessorId(), null))
        .sequencerId(Objects.toString(branch.sequencerId(), null))
        .coverage(branch.coverage().toString())
        .coverageDelta(branch.coverageDelta().toString())
        .supply(branch.supply().toString())
        .bonus(branch.bonus().toString())
        .stateRoot(Notation.text(history.stateRoot(branch.id()).map(StateRoot::hash)))
        .transactionCount((long) branch.transactionCount())
        .build();
  }

  public static ProofJson proof(Branch branch, Proof proof) {
    StateRoot root = proof.root();
    return ProofJson.builder()
        .branchId(branch.id().toString())
        .stateRoot(root.hash().toString())
        .outputsRoot(root.outputs().toString())
        .chainsRoot(root.chains().toString())
        .transactionsRoot(root.transactions().toString())
        .predecessorRoot(root.predecessor().toString())
        .nodes(Notation.texts(proof.nodes()))
        .build();
  }
}
