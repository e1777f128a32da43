package io.proxima.node.snapshot;

import io.proxima.ledger.value.ByteReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads a snapshot's pieces, and knows the place for a complaint. */
final class SnapshotInput {
  private final InputStream in;
  private final OutputStream copy;
  private long position;

  /** Whatever is read also goes to the copy. */
  SnapshotInput(InputStream in, OutputStream copy) {
    this.in = new BufferedInputStream(in, 1 << 16);
    this.copy = copy;
  }

  byte[] bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    int found = in.readNBytes(bytes, 0, count);
    position += found;
    if (found < count) {
      throw new SnapshotException("it is cut short after " + position + " bytes");
    }
    copy.write(bytes);
    return bytes;
  }

  /** A length and as many bytes. */
  byte[] block(int limit) throws IOException {
    long length = new ByteReader(bytes(Integer.BYTES)).u32();
    if (length > limit) {
      throw damaged("a length of " + length + " is over the limit of " + limit);
    }
    return bytes((int) length);
  }

  void expectEnd() throws IOException {
    if (in.read() >= 0) {
      throw damaged("more follows its end");
    }
  }

  SnapshotException damaged(String problem) {
    return new SnapshotException("it is damaged or forged near byte " + position + ": " + problem);
  }
}
