package io.proxima.node.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.guards.fuzz.Target;
import io.proxima.ledger.Ledger;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A snapshot, read without a trusted ID. Nobody without a sequencer's key can make another. */
public record SnapshotTarget(Ledger ledger, Path sample) implements Target {
  @Override
  public List<byte[]> seeds() throws IOException {
    return List.of(Files.readAllBytes(sample));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    SnapshotInput in =
        new SnapshotInput(new ByteArrayInputStream(input), OutputStream.nullOutputStream());
    try {
      new SnapshotReader(ledger, in, SnapshotReader.Sink.NONE, Progress.NONE).read(null);
    } catch (SnapshotException refused) {
      return;
    }
    assertThat(sample).hasBinaryContent(input);
  }
}
