/** One call of an operation, whatever the transport: who may make it, and how it is run. */
package io.proxima.server.call;
