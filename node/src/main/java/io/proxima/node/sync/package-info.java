/** Catches up with a peer's lineage, branch by branch. */
package io.proxima.node.sync;
