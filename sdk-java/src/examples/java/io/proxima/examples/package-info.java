/** Programs that show the SDK at work. Each runs as a single source file. */
package io.proxima.examples;
