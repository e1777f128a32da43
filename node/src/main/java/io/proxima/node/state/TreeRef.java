package io.proxima.node.state;

import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Hash;

/**
 * Points to a stored tree or subtree.
 *
 * @param size how many keys it holds
 * @param location the number under which its top node is stored
 */
public record TreeRef(Hash hash, long size, long location) {
  public static final TreeRef EMPTY = new TreeRef(StateRoot.NONE, 0, 0);

  public void write(ByteWriter out) {
    out.bytes(hash.toArray()).u64(size).u64(location);
  }

  public static TreeRef read(ByteReader in) {
    return new TreeRef(Hash.of(in.bytes(Hash.LENGTH)), in.u64(), in.u64());
  }
}
