/**
 * The way into the tangle: parallel validation, spam limits, and the transactions that are pending.
 */
package io.proxima.node.admission;
