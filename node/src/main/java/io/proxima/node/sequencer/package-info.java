/** The strategy that builds a chain of milestones and branches. */
package io.proxima.node.sequencer;
