/** {@code proxima export}: follows a node's feed into PostgreSQL. */
package io.proxima.cli.export;
