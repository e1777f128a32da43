package io.proxima.node;

/**
 * How a node is doing.
 *
 * @param synced false while it is catching up with a heavier lineage that a peer offers
 * @param targetSlot the slot that it is catching up to; its own latest slot when synced
 * @param tangleTransactions how many transactions it holds in memory
 * @param waitingTransactions how many of those wait for a parent, their time or their sender's turn
 * @param finalityBreaks how often it has left a final branch since it started
 */
public record NodeStatus(
    boolean synced,
    long latestSlot,
    long targetSlot,
    int peers,
    int tangleTransactions,
    int pendingTransactions,
    int waitingTransactions,
    long finalityBreaks) {}
