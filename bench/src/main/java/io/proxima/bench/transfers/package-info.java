/** Final transfers a second, from outside a real node. */
package io.proxima.bench.transfers;
