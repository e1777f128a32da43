/** Key files, their passphrases, and {@code proxima key}. */
package io.proxima.cli.key;
