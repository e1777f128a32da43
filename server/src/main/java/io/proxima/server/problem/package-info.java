/** Typed errors, as clients see them. */
package io.proxima.server.problem;
