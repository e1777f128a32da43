package io.proxima.cli.sdk;

import picocli.CommandLine.Command;

/** {@code proxima sdk}. */
@Command(
    name = "sdk",
    description = "Write an SDK for Java, TypeScript, Python or Go.",
    subcommands = GenerateCommand.class)
public final class SdkCommand {}
