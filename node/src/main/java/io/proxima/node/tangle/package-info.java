/** The UTXO tangle in memory: solidification, past cones over their baselines, and coverage. */
package io.proxima.node.tangle;
