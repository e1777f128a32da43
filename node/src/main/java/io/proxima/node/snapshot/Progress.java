package io.proxima.node.snapshot;

/** Hears how far the work on a snapshot has come. Its outputs are nearly all of it. */
public interface Progress {
  Progress NONE = (done, total) -> {};

  void outputs(long done, long total);
}
