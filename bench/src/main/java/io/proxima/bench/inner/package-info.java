/** JMH benchmarks of the node's inner parts. */
package io.proxima.bench.inner;
