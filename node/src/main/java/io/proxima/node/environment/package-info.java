/** What the single-threaded core is handed: real in a node, seeded in the simulator. */
package io.proxima.node.environment;
