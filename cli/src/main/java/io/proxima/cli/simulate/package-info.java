/** {@code proxima simulate}: a network in simulated time. */
package io.proxima.cli.simulate;
