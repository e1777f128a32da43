/** The genesis file, the plan that it is made from, and {@code proxima genesis}. */
package io.proxima.cli.genesis;
