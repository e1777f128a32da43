/** How a command fails: one line for people, and an exit code for scripts. */
package io.proxima.cli.failure;
