/** Reading balances and pages over HTTP. */
package io.proxima.bench.reads;
