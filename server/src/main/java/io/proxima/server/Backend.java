package io.proxima.server;

import io.proxima.explorer.Explorer;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.node.Node;
import io.proxima.node.transport.PeerNetwork;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The running parts that the API speaks for.
 *
 * @param network null for a node without peers
 * @param faucetKey null for no faucet; nothing else may spend with this key
 * @param archive whether the node keeps every past state
 */
public record Backend(
    Node node,
    Explorer explorer,
    @Nullable PeerNetwork network,
    @Nullable PrivateKey faucetKey,
    Path snapshotDirectory,
    boolean archive) {}
