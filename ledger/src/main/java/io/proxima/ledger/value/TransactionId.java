package io.proxima.ledger.value;

import java.util.Arrays;

/**
 * A slot (4 bytes), a tick with the sequencer flag as its lowest bit (1 byte), and 27 bytes of
 * hash. IDs therefore sort by time, parents before children.
 */
public final class TransactionId extends Bytes32 implements Comparable<TransactionId> {
  public static final int LENGTH = 32;

  private TransactionId(byte[] bytes) {
    super(bytes, "a transaction ID");
  }

  public static TransactionId of(byte[] bytes) {
    return new TransactionId(bytes);
  }

  /** Takes the first 27 bytes of the hash. */
  public static TransactionId of(Timestamp timestamp, boolean sequencer, Hash hash) {
    ByteWriter id = new ByteWriter(LENGTH + Hash.LENGTH);
    id.u32(timestamp.slot()).u8(timestamp.tick() << 1 | (sequencer ? 1 : 0)).bytes(hash.toArray());
    return new TransactionId(Arrays.copyOf(id.toArray(), LENGTH));
  }

  public static TransactionId fromHex(String hex) {
    return new TransactionId(Hex.parse(hex, LENGTH, "a transaction ID"));
  }

  public Timestamp timestamp() {
    return new Timestamp(firstWord() >>> 25);
  }

  public long slot() {
    return firstWord() >>> 32;
  }

  public boolean isSequencer() {
    return (firstWord() >>> 24 & 1) == 1;
  }

  public boolean isBranch() {
    return (firstWord() >>> 24 & 0xff) == 1;
  }

  public OutputId output(int index) {
    return new OutputId(this, index);
  }

  @Override
  public int compareTo(TransactionId other) {
    return compareBytes(other);
  }
}
