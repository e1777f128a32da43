/** {@code proxima wallet}, on the Java SDK. */
package io.proxima.cli.wallet;
