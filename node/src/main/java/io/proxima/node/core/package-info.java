/** The node as one single-threaded state machine, the same in production and in the simulator. */
package io.proxima.node.core;
