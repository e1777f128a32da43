/** A whole node put together from its parts, its configuration, and {@code proxima node}. */
package io.proxima.cli.node;
