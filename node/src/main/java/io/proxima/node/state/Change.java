package io.proxima.node.state;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sets a key of a tree to a value, or removes it. */
public final class Change implements Comparable<Change> {
  final byte[] key;
  final byte @Nullable [] value;

  /** The key's first bytes, which settle nearly every comparison without following a reference. */
  private final long prefix;

  private Change(byte[] key, byte @Nullable [] value) {
    this.prefix =
        ByteBuffer.wrap(key.length < Long.BYTES ? Arrays.copyOf(key, Long.BYTES) : key).getLong();
    this.key = key;
    this.value = value;
  }

  public static Change put(byte[] key, byte[] value) {
    return new Change(key, value);
  }

  public static Change remove(byte[] key) {
    return new Change(key, null);
  }

  @Override
  public int compareTo(Change other) {
    int order = Long.compareUnsigned(prefix, other.prefix);
    return order != 0 ? order : Arrays.compareUnsigned(key, other.key);
  }
}
