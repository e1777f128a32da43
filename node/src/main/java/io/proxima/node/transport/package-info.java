/** Links to peers over TLS: identity, handshake, framing, dialling and limits. */
package io.proxima.node.transport;
