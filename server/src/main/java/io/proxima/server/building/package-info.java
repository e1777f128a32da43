/** Transactions that the node builds: unsigned ones for clients, and the faucet's. */
package io.proxima.server.building;
