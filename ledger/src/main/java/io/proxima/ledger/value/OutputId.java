package io.proxima.ledger.value;

import java.util.Arrays;

/** A transaction's ID and the one-byte index of one of its outputs. */
public record OutputId(TransactionId transactionId, int index) implements Comparable<OutputId> {
  public static final int LENGTH = TransactionId.LENGTH + 1;

  public OutputId {
    if (index < 0 || index > 255) {
      throw new IllegalArgumentException("an output index is 0 to 255, not " + index);
    }
  }

  public static OutputId of(byte[] bytes) {
    if (bytes.length != LENGTH) {
      throw new MalformedException("an output ID has " + LENGTH + " bytes, not " + bytes.length);
    }
    return new OutputId(
        TransactionId.of(Arrays.copyOf(bytes, TransactionId.LENGTH)),
        Byte.toUnsignedInt(bytes[TransactionId.LENGTH]));
  }

  public static OutputId fromHex(String hex) {
    return of(Hex.parse(hex, LENGTH, "an output ID"));
  }

  public Timestamp timestamp() {
    return transactionId.timestamp();
  }

  public long slot() {
    return transactionId.slot();
  }

  public byte[] toArray() {
    byte[] bytes = Arrays.copyOf(transactionId.toArray(), LENGTH);
    bytes[TransactionId.LENGTH] = (byte) index;
    return bytes;
  }

  public String toHex() {
    return Hex.format(toArray());
  }

  @Override
  public int compareTo(OutputId other) {
    int order = transactionId.compareTo(other.transactionId);
    return order != 0 ? order : Integer.compare(index, other.index);
  }

  @Override
  public String toString() {
    return toHex();
  }
}
