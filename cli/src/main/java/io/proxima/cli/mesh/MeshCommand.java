package io.proxima.cli.mesh;

import picocli.CommandLine.Command;

/** {@code proxima mesh}. */
@Command(
    name = "mesh",
    description = "The Coinbase Mesh API without a node. Every node serves all of it at /mesh.",
    subcommands = OfflineCommand.class)
public final class MeshCommand {}
