package io.proxima.node.branch;

import io.proxima.ledger.value.ByteWriter;
import io.proxima.node.store.Table;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The tables of a node's database. Keys that start with a transaction ID sort by time. */
public final class Schema {
  public static final int VERSION = 1;

  /** Single values under the keys below. */
  static final Table META = new Table("meta");

  /** Branch ID to {@link Branch}. */
  static final Table BRANCHES = new Table("branches");

  /** Branch ID to {@link Commit}. */
  static final Table COMMITS = new Table("commits");

  /** Branch ID to the state nodes that its predecessor uses and it does not. */
  static final Table REPLACED = new Table("replaced");

  /** Slot to the ID of the latest lineage's branch. */
  static final Table LINEAGE = new Table("lineage");

  /** The IDs of branches that left the latest lineage, whose followers must undo them. */
  static final Table REVERTED = new Table("reverted");

  static final Table STATE_NODES = new Table("state-nodes");
  static final Table ADDED_NODES = new Table("added-nodes");

  /** Transaction ID to the transaction and the outputs that it consumes. */
  static final Table TRANSACTIONS = new Table("transactions");

  /** Branch ID to its bare transaction, for the branches that came with a snapshot. */
  static final Table INHERITED = new Table("inherited");

  /** Sequencer ID to what that local sequencer has last built on. */
  public static final Table VOTES = new Table("votes");

  public static final List<Table> TABLES =
      List.of(
          META,
          BRANCHES,
          COMMITS,
          REPLACED,
          LINEAGE,
          REVERTED,
          STATE_NODES,
          ADDED_NODES,
          TRANSACTIONS,
          INHERITED,
          VOTES);

  static final byte[] LEDGER_ID = key("ledger-id");
  static final byte[] FIRST_BRANCH = key("first-branch");
  static final byte[] HEAD = key("head");
  static final byte[] ANCHOR = key("anchor");
  static final byte[] NEXT_NODE = key("next-node");
  static final byte[] OLDEST_STATE_SLOT = key("oldest-state-slot");

  static final byte[] NO_VALUE = {};

  private Schema() {}

  /** A slot as a key, which is also the prefix of its transactions' IDs. */
  static byte[] slotKey(long slot) {
    return new ByteWriter().u32(Math.max(0, Math.min(slot, 0xffff_ffffL))).toArray();
  }

  static byte[] number(long value) {
    return new ByteWriter().u64(value).toArray();
  }

  private static byte[] key(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
