/** The root of the {@code proxima} program; each subcommand has a package of its own. */
package io.proxima.cli;
