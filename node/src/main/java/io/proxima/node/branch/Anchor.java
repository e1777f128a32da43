package io.proxima.node.branch;

import io.proxima.ledger.value.TransactionId;
import java.util.Optional;

/**
 * The newest baseline on which the node has seen most of the supply build. It follows only that
 * branch and its descendants.
 *
 * @param proof the sequencer transaction whose cone showed it; none for the first branch
 */
public record Anchor(Branch baseline, Optional<TransactionId> proof) {}
