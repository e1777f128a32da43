package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A list of byte strings in one value: 2 bits for the width of the lengths (0, 1, 2 or 4 bytes) and
 * 14 for the count, then each element after its length.
 */
public final class Tuple {
  private static final int COUNT_BITS = 14;
  private static final int MAX_COUNT = (1 << COUNT_BITS) - 1;
  private static final List<Integer> WIDTHS = List.of(0, 1, 2, 4);

  private Tuple() {}

  /** Uses the narrowest lengths that fit. */
  public static byte[] encode(List<byte[]> elements) {
    if (elements.size() > MAX_COUNT) {
      throw new IllegalArgumentException("a tuple has at most " + MAX_COUNT + " elements");
    }
    int longest = elements.stream().mapToInt(element -> element.length).max().orElse(0);
    int widthCode = Math.min(Values.z64(longest).length, WIDTHS.size() - 1);
    ByteWriter out = new ByteWriter().u16(widthCode << COUNT_BITS | elements.size());
    for (byte[] element : elements) {
      out.bytes(Values.bigEndian(element.length, WIDTHS.get(widthCode))).bytes(element);
    }
    return out.toArray();
  }

  /** Throws a {@code MalformedException} unless the bytes are exactly one tuple. */
  public static List<byte[]> decode(byte[] tuple) {
    ByteReader in = new ByteReader(tuple);
    int header = in.u16();
    int width = WIDTHS.get(header >> COUNT_BITS);
    List<byte[]> elements = new ArrayList<>();
    for (int left = header & MAX_COUNT; left > 0; left--) {
      long length = Values.number(in.bytes(width));
      elements.add(in.bytes((int) Math.min(length, Integer.MAX_VALUE)));
    }
    in.expectEnd();
    return elements;
  }
}
