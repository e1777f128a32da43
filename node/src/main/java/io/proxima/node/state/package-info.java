/** Copy-on-write Merkle radix trees in a key-value store. */
package io.proxima.node.state;
