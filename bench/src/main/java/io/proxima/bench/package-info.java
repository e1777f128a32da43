/** {@code proxima bench}: each benchmark sets a figure against a yardstick from the same run. */
package io.proxima.bench;
