/** Writes an SDK: a client generated from the specification, and its language's signing layer. */
package io.proxima.sdkgen;
