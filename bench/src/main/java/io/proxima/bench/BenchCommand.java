package io.proxima.bench;

import io.proxima.bench.inner.InnerBenchmarks;
import io.proxima.bench.reads.ReadsBenchmark;
import io.proxima.bench.transfers.SoakBenchmark;
import io.proxima.bench.transfers.TransfersBenchmark;
import picocli.CommandLine.Command;

/** {@code proxima bench}. */
@Command(
    name = "bench",
    description = "Measure the node. Leave the machine otherwise idle.",
    subcommands = {
      TransfersBenchmark.class,
      SoakBenchmark.class,
      ReadsBenchmark.class,
      DevnetBenchmark.class,
      InnerBenchmarks.Validation.class,
      InnerBenchmarks.Attachment.class
    })
public final class BenchCommand {}
