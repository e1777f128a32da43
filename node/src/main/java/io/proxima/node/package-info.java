/** A node as its API and indexers see it. */
package io.proxima.node;
