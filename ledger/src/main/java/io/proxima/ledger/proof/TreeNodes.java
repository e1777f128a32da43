package io.proxima.ledger.proof;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.value.Hash;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Internal. The encoding of the radix tree's nodes, read in place. Keys of one tree have one
 * length. A set of up to {@link #LEAF_CAPACITY} keys is a leaf; a larger one forks at the first
 * nibble in which its keys differ. So a root depends on the content alone.
 *
 * <pre>
 * leaf = 0 | count u8 | count x (key | length u16 | value)
 * fork = 1 | depth u8 | common prefix | mask u16 | children x (hash | key count u32)
 * </pre>
 */
public final class TreeNodes {
  public static final int LEAF_CAPACITY = 32;
  public static final int RADIX = 16;

  private static final byte LEAF = 0;
  private static final byte FORK = 1;
  private static final int HEADER = 2;
  private static final int CHILD = Hash.LENGTH + Integer.BYTES;

  private TreeNodes() {}

  public static Hash hash(byte[] node) {
    return Sha256.tagged("proxima/node", node);
  }

  public static boolean isLeaf(byte[] node) {
    return node[0] == LEAF;
  }

  /** Encodes keys, which must ascend, with their values. */
  public static byte[] leaf(List<Map.Entry<byte[], byte[]>> entries) {
    int size = HEADER;
    for (Map.Entry<byte[], byte[]> entry : entries) {
      size += entry.getKey().length + Short.BYTES + entry.getValue().length;
    }
    ByteBuffer out = ByteBuffer.allocate(size).put(LEAF).put((byte) entries.size());
    for (Map.Entry<byte[], byte[]> entry : entries) {
      out.put(entry.getKey()).putShort((short) entry.getValue().length).put(entry.getValue());
    }
    return out.array();
  }

  public static List<Map.Entry<byte[], byte[]>> entries(byte[] leaf, int keyLength) {
    List<Map.Entry<byte[], byte[]>> entries = new ArrayList<>(leaf[1]);
    for (int at = HEADER; at < leaf.length; at = endOfEntry(leaf, at, keyLength)) {
      entries.add(
          Map.entry(Arrays.copyOfRange(leaf, at, at + keyLength), valueAt(leaf, at, keyLength)));
    }
    return entries;
  }

  public static byte @Nullable [] valueInLeaf(byte[] leaf, byte[] key) {
    for (int at = HEADER; at < leaf.length; at = endOfEntry(leaf, at, key.length)) {
      if (Arrays.equals(leaf, at, at + key.length, key, 0, key.length)) {
        return valueAt(leaf, at, key.length);
      }
    }
    return null;
  }

  /**
   * Encodes a fork.
   *
   * @param prefix any bytes that start with the {@code depth} nibbles common to its keys
   * @param mask has bit n set if there is a child for nibble n
   */
  public static byte[] fork(byte[] prefix, int depth, int mask, List<Hash> hashes, long[] counts) {
    byte[] common = Arrays.copyOf(prefix, (depth + 1) / 2);
    if (depth % 2 == 1) {
      common[depth / 2] &= (byte) 0xf0;
    }
    ByteBuffer out = ByteBuffer.allocate(HEADER + common.length + 2 + hashes.size() * CHILD);
    out.put(FORK).put((byte) depth).put(common).putShort((short) mask);
    for (int child = 0; child < hashes.size(); child++) {
      out.put(hashes.get(child).toArray()).putInt(Math.toIntExact(counts[child]));
    }
    return out.array();
  }

  public static int depth(byte[] fork) {
    return fork[1];
  }

  public static byte[] prefix(byte[] fork) {
    return Arrays.copyOfRange(fork, HEADER, maskOffset(fork));
  }

  public static int mask(byte[] fork) {
    return u16(fork, maskOffset(fork));
  }

  /** The length of a fork's encoding, whatever follows it in the array. */
  public static int forkLength(byte[] fork) {
    return childOffset(fork, Integer.bitCount(mask(fork)));
  }

  /** The position among a fork's children of the one that could hold a key, or -1. */
  public static int childFor(byte[] fork, byte[] key) {
    int depth = depth(fork);
    int whole = depth / 2;
    boolean inside =
        Arrays.equals(fork, HEADER, HEADER + whole, key, 0, whole)
            && (depth % 2 == 0 || fork[HEADER + whole] == (byte) (key[whole] & 0xf0));
    int bit = 1 << nibble(key, depth);
    int mask = mask(fork);
    return inside && (mask & bit) != 0 ? Integer.bitCount(mask & (bit - 1)) : -1;
  }

  public static Hash childHash(byte[] fork, int child) {
    int at = childOffset(fork, child);
    return Hash.of(Arrays.copyOfRange(fork, at, at + Hash.LENGTH));
  }

  public static long childCount(byte[] fork, int child) {
    return ByteBuffer.wrap(fork).getInt(childOffset(fork, child) + Hash.LENGTH);
  }

  /** How many keys are in or below a node. */
  public static long keyCount(byte[] node) {
    if (isLeaf(node)) {
      return node[1];
    }
    long count = 0;
    for (int child = 0; child < Integer.bitCount(mask(node)); child++) {
      count += childCount(node, child);
    }
    return count;
  }

  public static int nibble(byte[] key, int position) {
    return (key[position / 2] >> (position % 2 == 0 ? 4 : 0)) & 0xf;
  }

  private static int maskOffset(byte[] fork) {
    return HEADER + (depth(fork) + 1) / 2;
  }

  private static int childOffset(byte[] fork, int child) {
    return maskOffset(fork) + Short.BYTES + child * CHILD;
  }

  private static byte[] valueAt(byte[] leaf, int at, int keyLength) {
    return Arrays.copyOfRange(leaf, at + keyLength + Short.BYTES, endOfEntry(leaf, at, keyLength));
  }

  private static int endOfEntry(byte[] leaf, int at, int keyLength) {
    return at + keyLength + Short.BYTES + u16(leaf, at + keyLength);
  }

  private static int u16(byte[] bytes, int at) {
    return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
  }
}
