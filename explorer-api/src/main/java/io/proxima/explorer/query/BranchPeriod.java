package io.proxima.explorer.query;

import io.proxima.node.branch.Branch;

/**
 * The branches of some slots.
 *
 * @param last the newest branch up to {@code toSlot}, which is older than an empty period
 */
public record BranchPeriod(
    long fromSlot, long toSlot, long branchCount, long transactionCount, Branch last) {}
