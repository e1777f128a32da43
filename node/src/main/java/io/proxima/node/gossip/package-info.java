/** Spreads transactions among peers, and pulls the ones that are missing. */
package io.proxima.node.gossip;
