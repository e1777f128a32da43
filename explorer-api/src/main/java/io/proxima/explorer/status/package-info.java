/** Answers that need the node's pending transactions too: statuses, and funds to build with. */
package io.proxima.explorer.status;
