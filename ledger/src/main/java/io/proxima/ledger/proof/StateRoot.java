package io.proxima.ledger.proof;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Hash;

/**
 * The parts of a branch's commitment.
 *
 * @param outputs the root of the tree of unspent outputs
 * @param chains the root of the tree from chain IDs to the IDs of their tips
 * @param transactions the root of the tree of the IDs that the branch added
 * @param predecessor the state root of the stem predecessor
 */
public record StateRoot(Hash outputs, Hash chains, Hash transactions, Hash predecessor) {
  /** The root of an empty tree, and the predecessor of the genesis. */
  public static final Hash NONE = Hash.of(new byte[Hash.LENGTH]);

  public Hash hash() {
    return Sha256.tagged("proxima/state", toArray());
  }

  public byte[] toArray() {
    return new ByteWriter()
        .bytes(outputs.toArray())
        .bytes(chains.toArray())
        .bytes(transactions.toArray())
        .bytes(predecessor.toArray())
        .toArray();
  }

  public static StateRoot read(ByteReader in) {
    return new StateRoot(hash(in), hash(in), hash(in), hash(in));
  }

  private static Hash hash(ByteReader in) {
    return Hash.of(in.bytes(Hash.LENGTH));
  }
}
