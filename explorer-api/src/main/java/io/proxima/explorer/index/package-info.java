/** What is stored about each branch, and the indexer that keeps it in step with the node. */
package io.proxima.explorer.index;
