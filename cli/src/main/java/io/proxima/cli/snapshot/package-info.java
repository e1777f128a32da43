/** The commands that create, check, restore and fetch snapshots. */
package io.proxima.cli.snapshot;
