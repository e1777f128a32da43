package io.proxima.node.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sets a key of a tree to a value, or removes it. */
public final class Change implements Comparable<Change> {
  final byte[] key;
  final byte @Nullable [] value;

  private Change(byte[] key, byte @Nullable [] value) {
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
    return Arrays.compareUnsigned(key, other.key);
  }
}
