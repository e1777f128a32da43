package io.proxima.explorer.status;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.Branch;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a sender can build with, once its pending transactions are allowed for.
 *
 * @param branch the branch that lacks those transactions
 * @param outputs the largest spendable outputs, largest first, pending change among them
 * @param total of all spendable outputs, also those beyond the limit
 * @param count of all spendable outputs
 * @param spentByPending every input of the sender's pending transactions
 * @param chainTip the tip after them of the chain that was asked for, if it has one
 */
public record Funds(
    Branch branch,
    List<IdentifiedOutput> outputs,
    Amount total,
    long count,
    Set<OutputId> spentByPending,
    Optional<IdentifiedOutput> chainTip) {}
