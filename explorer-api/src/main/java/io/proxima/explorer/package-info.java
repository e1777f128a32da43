/** The indexes of a node, and every question that they answer. */
package io.proxima.explorer;
