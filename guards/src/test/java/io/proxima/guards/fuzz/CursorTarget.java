package io.proxima.guards.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * Cursors of every list. The first byte picks a real one, and the rest flips its bits. The checksum
 * is no secret, so it is mended as a forger would.
 */
final class CursorTarget implements Target {
  private final JsonRpcTarget rpc;
  private final List<JsonNode> calls;

  CursorTarget(JsonRpcTarget rpc) throws IOException {
    this.rpc = rpc;
    this.calls = rpc.calls().stream().filter(call -> call.get("params").has("cursor")).toList();
  }

  @Override
  public List<byte[]> seeds() {
    return IntStream.range(0, calls.size())
        .mapToObj(call -> Arrays.copyOf(new byte[] {(byte) call}, 128))
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    if (input.length > 0) {
      JsonNode call = calls.get((input[0] & 0xff) % calls.size());
      byte[] flips = Arrays.copyOfRange(input, 1, input.length);
      send(call, forge(call.get("params").get("cursor").asText(), flips));
      send(call, new String(flips, UTF_8));
    }
  }

  private void send(JsonNode call, String cursor) throws IOException {
    ObjectNode changed = call.deepCopy();
    changed.withObjectProperty("params").put("cursor", cursor);
    rpc.accept(changed.toString().getBytes(UTF_8));
  }

  /** A CRC is linear, so how it changes depends on the flips alone. */
  private static String forge(String cursor, byte[] wanted) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor));
    int length = bytes.limit() - Integer.BYTES;
    byte[] flips = Arrays.copyOf(wanted, length);
    for (int i = 0; i < length; i++) {
      bytes.put(i, (byte) (bytes.get(i) ^ flips[i]));
    }
    bytes.putInt(length, bytes.getInt(length) ^ checksum(flips) ^ checksum(new byte[length]));
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
  }

  private static int checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
