/** The commands that compile, decompile and evaluate EasyFL scripts. */
package io.proxima.cli.script;
