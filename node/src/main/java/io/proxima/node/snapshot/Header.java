package io.proxima.node.snapshot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import java.io.IOException;
import java.util.Arrays;

/** The start of a snapshot. */
record Header(Hash ledgerId, TransactionId trustedId) {
  static final int VERSION = 1;
  private static final byte[] MAGIC = "PROXSNAP".getBytes(US_ASCII);

  byte[] toArray() {
    return new ByteWriter()
        .bytes(MAGIC)
        .u16(VERSION)
        .bytes(ledgerId.toArray())
        .bytes(trustedId.toArray())
        .toArray();
  }

  static Header read(SnapshotInput in) throws IOException {
    if (!Arrays.equals(in.bytes(MAGIC.length), MAGIC)) {
      throw new SnapshotException("it is not a Proxima snapshot");
    }
    int version = new ByteReader(in.bytes(Short.BYTES)).u16();
    if (version != VERSION) {
      throw new SnapshotException(
          "it has format " + version + ", but this release reads format " + VERSION);
    }
    return new Header(
        Hash.of(in.bytes(Hash.LENGTH)), TransactionId.of(in.bytes(TransactionId.LENGTH)));
  }
}
