/** {@code proxima reindex}, and showing how far work on the indexes has come. */
package io.proxima.cli.index;
