package io.proxima.node.sequencer;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.SequencerTerms;

/**
 * A sequencer to run.
 *
 * @param chainId a sequencer's chain, or a plain chain with enough tokens to become one
 * @param controller the key of the address that the chain is locked to
 */
public record SequencerSettings(
    String name, ChainId chainId, PrivateKey controller, SequencerTerms terms) {}
