package io.proxima.node.runtime;

import io.proxima.node.sequencer.SequencerSettings;
import java.nio.file.Path;
import java.util.List;

/**
 * How to run a node.
 *
 * @param database the directory of its RocksDB
 * @param retainedSlots how long behind the final branch old states and orphans are kept
 * @param expectsPeers whether its sequencers should give peers a moment to connect before starting
 */
public record NodeSettings(
    Path database, long retainedSlots, boolean expectsPeers, List<SequencerSettings> sequencers) {
  public static final long DEFAULT_RETAINED_SLOTS = 256;

  /** The retention of a node that keeps everything. */
  public static final long ARCHIVE = Long.MAX_VALUE;
}
