/** JSON-RPC 2.0 over HTTP and WebSocket, with subscriptions. */
package io.proxima.server.jsonrpc;
