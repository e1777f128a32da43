/** The Coinbase Mesh API: final branches as blocks, outputs as coins, and offline construction. */
package io.proxima.server.mesh;
