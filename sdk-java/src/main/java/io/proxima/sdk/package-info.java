/** The client of one node: its calls, lists, feed and proofs. */
package io.proxima.sdk;
