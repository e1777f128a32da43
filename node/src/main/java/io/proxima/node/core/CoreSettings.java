package io.proxima.node.core;

import io.proxima.node.admission.Capacity;

/**
 * A core's policies.
 *
 * @param retainedSlots how long behind the final branch old states and orphans are kept
 * @param expectsPeers whether strategies should give peers a moment to connect before they start
 */
public record CoreSettings(Capacity capacity, long retainedSlots, boolean expectsPeers) {}
