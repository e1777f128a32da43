package io.proxima.cli.node;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.node.sequencer.SequencerSettings;
import io.proxima.node.transport.TransportSettings;
import io.proxima.server.settings.ServerSettings;
import java.util.List;
import java.util.Optional;

/**
 * All that a {@link FullNode} needs besides its data directory.
 *
 * @param peering empty for a node that stands alone
 * @param retainedSlots as in {@link NodeSettings}
 * @param faucetKey pays for {@code requestFunds}; only a devnet has one
 */
public record NodeConfig(
    Genesis genesis,
    ServerSettings api,
    Optional<TransportSettings> peering,
    long retainedSlots,
    List<SequencerSettings> sequencers,
    Optional<PrivateKey> faucetKey) {}
