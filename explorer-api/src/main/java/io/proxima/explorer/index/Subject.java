package io.proxima.explorer.index;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a set in the journal is about.
 *
 * @param key a letter for the kind, and 32 bytes
 */
public record Subject(Bytes key) {
  /** The IDs of the chains that have not ended. */
  public static final Subject CHAINS = of('C', new byte[Hash.LENGTH]);

  /** The IDs of the sequencers. */
  public static final Subject SEQUENCERS = of('S', new byte[Hash.LENGTH]);

  static final Subject HOLDERS = of('H', new byte[Hash.LENGTH]);

  private static final char OWNER = 'a';

  /** The outputs in an address's balance. Its rows are the address's history. */
  public static Subject ownedBy(Address address) {
    return of(OWNER, address.toArray());
  }

  /** The outputs with one type of lock that an address may claim, but does not own. */
  public static Subject claimableBy(Address address, LockType type) {
    return of('p', Sha256.of(address.toArray(), type.code()).toArray());
  }

  /** A chain's tip and its record. Its rows are the chain's history. */
  public static Subject chain(ChainId chain) {
    return of('c', chain.toArray());
  }

  /** The outputs that are locked or offered to a chain. */
  public static Subject targeting(ChainId chain) {
    return of('t', chain.toArray());
  }

  public static Subject withMemo(Bytes memo) {
    return of('m', Sha256.of(memo.toArray()).toArray());
  }

  /** Not kept for address locks, which are nearly the whole state, or for the stem. */
  public static Subject withLock(LockType type) {
    return of('l', Arrays.copyOf(type.code(), Hash.LENGTH));
  }

  /** The address, if this is {@link #ownedBy} one. */
  Optional<Address> owner() {
    ByteReader in = new ByteReader(key.toArray());
    return in.u8() == OWNER ? Optional.of(Address.of(in.bytes(Address.LENGTH))) : Optional.empty();
  }

  private static Subject of(char kind, byte[] name) {
    byte[] key = new byte[1 + name.length];
    key[0] = (byte) kind;
    System.arraycopy(name, 0, key, 1, name.length);
    return new Subject(Bytes.wrap(key));
  }
}
