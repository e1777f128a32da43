/** The tree of branches on disk: their records, states, transactions and finality. */
package io.proxima.node.branch;
