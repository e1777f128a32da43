/** What benchmarks share: child processes, HTTP, and printing their figures. */
package io.proxima.bench.run;
