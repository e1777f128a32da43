/** Checking a stopped node's databases: {@code proxima db}. */
package io.proxima.cli.db;
