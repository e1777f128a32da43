package io.proxima.node.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Message;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameCodecTest {
  private static final TransactionId ID = Samples.id(0x0102);
  private static final String ID_HEX = "0000010201" + "00".repeat(27);
  private static final Hash HASH = Hash.fromHex("ab".repeat(32));
  private static final Transaction TRANSACTION = Samples.transaction(300);
  private static final String BATCH_HEX =
      "0001 0000012c" + HexFormat.of().formatHex(TRANSACTION.toArray());

  /** These bytes are protocol version 1, and never change. */
  private static final List<Map.Entry<Frame, String>> GOLDEN =
      List.of(
          Map.entry(
              new Frame.Hello(HASH, 9640, 5, Optional.empty()),
              "00000030 00 0001 0001" + HASH + "25a8 0000000000000005 00"),
          Map.entry(
              new Frame.Hello(HASH, 0, 0, Optional.of(ID)),
              "00000050 00 0001 0001" + HASH + "0000 0000000000000000 01" + ID_HEX),
          Map.entry(new Frame.Goodbye("bye"), "00000004 01 627965"),
          Map.entry(new Frame.Ping(1), "00000009 02 0000000000000001"),
          Map.entry(new Frame.Pong(1, 2), "00000011 03 0000000000000001 0000000000000002"),
          Map.entry(
              new Frame.Contacts(
                  List.of(
                      new Frame.Contact(
                          new NodeId(HASH), new InetSocketAddress("127.0.0.1", 9640)))),
              "00000029 04 01" + HASH + "04 7f000001 25a8"),
          Map.entry(new Frame.Chunk(Bytes.fromHex("cafe")), "00000003 05 cafe"),
          carried(
              new Message.Status(ID, Amount.of(3), Optional.of(ID)),
              "0000004a 10" + ID_HEX + "0000000000000003 01" + ID_HEX),
          carried(new Message.Announce(List.of(ID)), "00000023 11 0001" + ID_HEX),
          carried(new Message.Pull(List.of(ID)), "00000023 12 0001" + ID_HEX),
          carried(new Message.Transactions(List.of(TRANSACTION)), "00000133 13" + BATCH_HEX),
          carried(
              new Message.GetHistory(List.of(ID), Optional.empty()),
              "00000024 14 0001" + ID_HEX + "00"),
          carried(new Message.HistoryPage(List.of(TRANSACTION)), "00000133 15" + BATCH_HEX));

  @Test
  void everyFrameHasItsGoldenBytes() {
    for (Map.Entry<Frame, String> golden : GOLDEN) {
      assertThat(FrameCodec.encode(golden.getKey())).isEqualTo(bytes(golden.getValue()));
      assertThat(FrameCodec.decode(body(golden.getKey()))).isEqualTo(golden.getKey());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "06, type 6 is unknown",
    "02 00000000000001, ends early",
    "02 000000000000000100, unexpected bytes",
    "11 1001, over the limit of 4096",
    "04 21, over the limit of 32",
    "14 0000 02, over the limit of 1",
    "13 0001 ffffffff, ends early",
    "13 0001 00000001 07, a transaction is malformed"
  })
  void whatIsMalformedIsNamed(String hex, String problem) {
    assertThatThrownBy(() -> FrameCodec.decode(bytes(hex)))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining(problem);
  }

  @Property(seed = "1", tries = 2000)
  void aChangedFrameIsMalformedOrMeansExactlyItsBytes(
      @ForAll @IntRange(max = 12) int kind,
      @ForAll @IntRange(max = 400) int at,
      @ForAll byte value) {
    byte[] body = body(GOLDEN.get(kind).getKey());
    body[at % body.length] = value;
    try {
      Frame frame = FrameCodec.decode(body);
      if (frame instanceof Frame.Goodbye goodbye) {
        assertThat(goodbye.reason()).matches("[ -~]*");
      } else {
        assertThat(body(frame)).isEqualTo(body);
      }
    } catch (MalformedException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  private static Map.Entry<Frame, String> carried(Message message, String hex) {
    return Map.entry(new Frame.Carried(message), hex);
  }

  private static byte[] body(Frame frame) {
    byte[] bytes = FrameCodec.encode(frame);
    return Arrays.copyOfRange(bytes, FrameCodec.LENGTH_BYTES, bytes.length);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
