/** Jetty, the guards in front of every handler, and the REST routes. */
package io.proxima.server.http;
