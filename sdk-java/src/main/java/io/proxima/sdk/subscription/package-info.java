/** Events pushed over a node's WebSocket. */
package io.proxima.sdk.subscription;
