package io.proxima.node.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.node.peer.Message;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;

/** The bytes of frames: a length, a type and the fields. Whatever else is malformed. */
final class FrameCodec {
  static final int LENGTH_BYTES = Integer.BYTES;

  /** The limit until the peer has said hello. */
  static final int MAX_FIRST_FRAME = 512;

  private static final int HELLO = 0;
  private static final int GOODBYE = 1;
  private static final int PING = 2;
  private static final int PONG = 3;
  private static final int CONTACTS = 4;
  private static final int CHUNK = 5;

  private FrameCodec() {}

  /** The longest frame of a ledger: a full batch, with one largest transaction on top. */
  static int maxFrame(Constants constants) {
    int framing = 1 + Short.BYTES + Message.MAX_ITEMS * Integer.BYTES;
    return framing + Message.MAX_BYTES + constants.maxTransactionBytes();
  }

  static byte[] encode(Frame frame) {
    ByteWriter out = new ByteWriter().u32(0);
    if (frame instanceof Frame.Carried carried) {
      MessageCodec.write(carried.message(), out);
    } else if (frame instanceof Frame.Hello hello) {
      out.u8(HELLO).u16(hello.oldestVersion()).u16(hello.newestVersion());
      out.bytes(hello.ledgerId().toArray()).u16(hello.port()).u64(hello.dialledAt());
      MessageCodec.writeOptionalId(hello.snapshot(), out);
    } else if (frame instanceof Frame.Goodbye goodbye) {
      out.u8(GOODBYE).bytes(goodbye.reason().getBytes(US_ASCII));
    } else if (frame instanceof Frame.Ping ping) {
      out.u8(PING).u64(ping.token());
    } else if (frame instanceof Frame.Pong pong) {
      out.u8(PONG).u64(pong.token()).u64(pong.epochMillis());
    } else if (frame instanceof Frame.Contacts list) {
      out.u8(CONTACTS).u8(list.contacts().size());
      list.contacts().forEach(contact -> write(contact, out));
    } else {
      out.u8(CHUNK).bytes(((Frame.Chunk) frame).bytes().toArray());
    }
    return ByteBuffer.wrap(out.toArray()).putInt(0, out.size() - LENGTH_BYTES).array();
  }

  /** Checks a frame's length before anything is set aside for it. */
  static int checkLength(int length, int limit) {
    if (length < 1 || length > limit) {
      throw new MalformedException(
          "a frame has 1 to " + limit + " bytes, not " + Integer.toUnsignedString(length));
    }
    return length;
  }

  /** Reads one frame from a blocking stream. */
  static Frame read(DataInputStream in, int limit) throws IOException {
    byte[] body = new byte[checkLength(in.readInt(), limit)];
    in.readFully(body);
    return decode(body);
  }

  /** Decodes what follows the length. */
  static Frame decode(byte[] body) {
    ByteReader in = new ByteReader(body);
    int type = in.u8();
    Frame frame =
        switch (type) {
          case HELLO ->
              new Frame.Hello(
                  in.u16(),
                  in.u16(),
                  Hash.of(in.bytes(Hash.LENGTH)),
                  in.u16(),
                  in.u64(),
                  MessageCodec.readOptionalId(in));
          case GOODBYE ->
              new Frame.Goodbye(new String(rest(in, Frame.Goodbye.MAX_LENGTH), US_ASCII));
          case PING -> new Frame.Ping(in.u64());
          case PONG -> new Frame.Pong(in.u64(), in.u64());
          case CONTACTS ->
              new Frame.Contacts(
                  MessageCodec.readList(in.u8(), Frame.Contacts.MAX_COUNT, () -> readContact(in)));
          case CHUNK -> new Frame.Chunk(Bytes.wrap(rest(in, Frame.Chunk.FULL_SIZE)));
          default -> new Frame.Carried(MessageCodec.read(type, in));
        };
    in.expectEnd();
    return frame;
  }

  private static byte[] rest(ByteReader in, int most) {
    return in.bytes(MessageCodec.limited(in.remaining(), most));
  }

  private static void write(Frame.Contact contact, ByteWriter out) {
    byte[] ip = contact.address().getAddress().getAddress();
    out.bytes(contact.id().hash().toArray()).u8(ip.length).bytes(ip);
    out.u16(contact.address().getPort());
  }

  private static Frame.Contact readContact(ByteReader in) {
    NodeId id = new NodeId(Hash.of(in.bytes(Hash.LENGTH)));
    try {
      InetAddress ip = InetAddress.getByAddress(in.bytes(in.u8()));
      return new Frame.Contact(id, new InetSocketAddress(ip, in.u16()));
    } catch (UnknownHostException e) {
      throw new MalformedException("an IP address has 4 or 16 bytes");
    }
  }
}
