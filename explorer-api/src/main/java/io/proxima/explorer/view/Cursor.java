package io.proxima.explorer.view;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.TransactionId;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.CRC32C;

/**
 * A branch and a position in a list at that branch. It holds nothing of one node's own, so every
 * node honours it. Its checksum covers the list's name, so it is of no use on another list.
 */
public record Cursor(TransactionId branchId, Bytes position) {
  private static final int VERSION = 1;

  public String format(String list) {
    ByteWriter out = new ByteWriter().u8(VERSION).bytes(branchId.toArray());
    byte[] body = out.bytes(position.toArray()).toArray();
    byte[] all = out.u32(checksum(list, body)).toArray();
    return Base64.getUrlEncoder().withoutPadding().encodeToString(all);
  }

  /** Throws {@link QueryException} unless the text is a cursor of that list. */
  public static Cursor parse(String text, String list, int positionLength) {
    byte[] all = decode(text.strip());
    int bodyLength = 1 + TransactionId.LENGTH + positionLength;
    if (all.length != bodyLength + Integer.BYTES || all[0] != VERSION) {
      throw invalid();
    }
    ByteReader in = new ByteReader(all);
    in.skip(1);
    TransactionId branchId = TransactionId.of(in.bytes(TransactionId.LENGTH));
    Bytes position = Bytes.wrap(in.bytes(positionLength));
    if (in.u32() != checksum(list, Arrays.copyOf(all, bodyLength))) {
      throw invalid();
    }
    return new Cursor(branchId, position);
  }

  /** The refusal of a cursor that no node can have made for the list in question. */
  public static QueryException invalid() {
    return new QueryException(
        QueryException.Reason.INVALID_CURSOR,
        "the cursor is damaged, or belongs to another list or to other filters");
  }

  private static byte[] decode(String text) {
    try {
      return Base64.getUrlDecoder().decode(text);
    } catch (IllegalArgumentException notBase64) {
      throw invalid();
    }
  }

  private static long checksum(String list, byte[] body) {
    CRC32C checksum = new CRC32C();
    checksum.update(list.getBytes(StandardCharsets.UTF_8));
    checksum.update(body);
    return checksum.getValue();
  }
}
