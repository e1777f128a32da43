/** Reading files as people save them, and creating files without harming any. */
package io.proxima.cli.file;
