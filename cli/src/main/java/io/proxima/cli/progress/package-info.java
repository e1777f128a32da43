/** Shows how far a long command has come. */
package io.proxima.cli.progress;
