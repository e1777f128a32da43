/** Building any transaction with the ledger's own builders, away from a node. */
package io.proxima.sdk.offline;
