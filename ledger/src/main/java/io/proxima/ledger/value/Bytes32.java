package io.proxima.ledger.value;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** 32 bytes held as four words: a node keeps millions of these, and compares them all the time. */
abstract sealed class Bytes32 permits Hash, TransactionId, ChainId, Address {
  private static final int SIZE = 32;

  private final long word0;
  private final long word1;
  private final long word2;
  private final long word3;

  Bytes32(byte[] bytes, String what) {
    if (bytes.length != SIZE) {
      throw new MalformedException(what + " has " + SIZE + " bytes, not " + bytes.length);
    }
    ByteBuffer words = ByteBuffer.wrap(bytes);
    word0 = words.getLong();
    word1 = words.getLong();
    word2 = words.getLong();
    word3 = words.getLong();
  }

  public byte[] toArray() {
    return ByteBuffer.allocate(SIZE)
        .putLong(word0)
        .putLong(word1)
        .putLong(word2)
        .putLong(word3)
        .array();
  }

  public String toHex() {
    return Hex.format(toArray());
  }

  final long firstWord() {
    return word0;
  }

  final int compareBytes(Bytes32 other) {
    if (word0 != other.word0) {
      return Long.compareUnsigned(word0, other.word0);
    }
    if (word1 != other.word1) {
      return Long.compareUnsigned(word1, other.word1);
    }
    if (word2 != other.word2) {
      return Long.compareUnsigned(word2, other.word2);
    }
    return Long.compareUnsigned(word3, other.word3);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes32 that
        && word3 == that.word3
        && word2 == that.word2
        && word1 == that.word1
        && word0 == that.word0
        && getClass() == that.getClass();
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((word0 * 31 + word1) * 31 + word2) * 31 + word3);
  }

  @Override
  public String toString() {
    return toHex();
  }
}
