/** Transfers on real nodes, seen from outside: how many a second, and what a long run takes. */
package io.proxima.bench.transfers;
