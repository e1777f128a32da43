/** A node's API on Jetty, put together. */
package io.proxima.server;
