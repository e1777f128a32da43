/** Runs production cores in a seeded world of delays, faults and dishonest strategies. */
package io.proxima.node.simulation;
