/** The implementations of the specification's interfaces, one class for each tag. */
package io.proxima.server.operation;
