package io.proxima.node;

import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.node.branch.Branch;
import java.util.List;

/**
 * Transactions that wait for inclusion, in the order of their IDs.
 *
 * @param latest the branch that lacks them; a reader that is behind it must also allow for what the
 *     branches up to it added
 */
public record PendingTransactions(Branch latest, List<ValidTransaction> transactions) {}
