package io.proxima.node.tangle;

import io.proxima.node.peer.Link;
import org.jspecify.annotations.Nullable;

/** How a transaction reached the node, and over which link. */
public record Origin(Kind kind, @Nullable Link link) {
  public static final Origin CLIENT = new Origin(Kind.CLIENT, null);
  public static final Origin SEQUENCER = new Origin(Kind.SEQUENCER, null);
  public static final Origin STORE = new Origin(Kind.STORE, null);

  /** The ways in. */
  public enum Kind {
    /** Submitted to this node. */
    CLIENT,
    /** Issued by one of this node's sequencers. */
    SEQUENCER,
    /** Pushed or announced by a peer. */
    GOSSIP,
    /** Pulled because a past cone lacked it. */
    PULLED,
    /** Part of a lineage that the node is catching up with. */
    HISTORY,
    /** Read back from the node's own disk. */
    STORE
  }

  /** Whether nobody here asked for it, so that spam limits apply. */
  public boolean isUnsolicited() {
    return kind == Kind.CLIENT || kind == Kind.GOSSIP;
  }

  /** Whether it is news, which is worth passing on. */
  public boolean isLive() {
    return kind != Kind.HISTORY && kind != Kind.STORE;
  }
}
