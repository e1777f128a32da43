package io.proxima.ledger.transaction;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All of a transaction but its signature. It keeps the bytes and an index into them; its lists are
 * views that decode an element when it is asked for.
 */
public abstract class TransactionBody {
  public static final int VERSION = 1;
  public static final int SIGNATURE_LENGTH = SignatureRule.SIGNATURE_LENGTH;

  /** An output's index is one byte. */
  public static final int MAX_OUTPUTS = 256;

  private static final int SLOT_AT = 1;
  private static final int TICK_AT = 5;
  private static final int KEY_AT = 6;
  private static final int INPUT_COUNT_AT = KEY_AT + PublicKey.LENGTH;

  private final byte[] bytes;
  private final int inputCount;

  /** Where each input starts, then the endorsements' count, each output's length, and the end. */
  private final int[] offsets;

  /** Takes ownership of the bytes: a body, followed by {@code trailer} more. */
  protected TransactionBody(byte[] bytes, int trailer) {
    this.bytes = bytes;
    try {
      ByteReader reader = new ByteReader(bytes);
      int version = reader.u8();
      if (version != VERSION) {
        throw new MalformedException("version " + version + " is unknown; expected " + VERSION);
      }
      reader.skip(INPUT_COUNT_AT - SLOT_AT);
      inputCount = reader.u16();
      offsets = index(reader, inputCount);
      reader.skip(trailer);
      reader.expectEnd();
    } catch (MalformedException e) {
      throw new InvalidTransactionException(Rule.MALFORMED, "not a transaction: " + e.getMessage());
    }
  }

  private static int[] index(ByteReader reader, int inputCount) {
    IntStream.Builder offsets = IntStream.builder();
    for (int i = 0; i < inputCount; i++) {
      offsets.add(reader.position());
      reader.skip(OutputId.LENGTH);
      reader.skip(reader.u16());
    }
    offsets.add(reader.position());
    reader.skip(reader.u8() * TransactionId.LENGTH);
    int outputCount = reader.u16();
    if (outputCount > MAX_OUTPUTS) {
      throw new MalformedException(outputCount + " outputs are more than " + MAX_OUTPUTS);
    }
    for (int i = 0; i < outputCount; i++) {
      offsets.add(reader.position());
      int end = reader.u16() + reader.position();
      Output.skip(reader);
      if (reader.position() != end) {
        throw new MalformedException("output " + i + " does not have the length given for it");
      }
    }
    return offsets.add(reader.position()).build().toArray();
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  public int size() {
    return bytes.length;
  }

  public Timestamp timestamp() {
    return Timestamp.of(slot(), Byte.toUnsignedInt(bytes[TICK_AT]) >> 1);
  }

  public long slot() {
    return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(SLOT_AT));
  }

  public boolean isSequencer() {
    return (bytes[TICK_AT] & 1) == 1;
  }

  public boolean isBranch() {
    return bytes[TICK_AT] == 1;
  }

  public PublicKey senderKey() {
    return PublicKey.of(slice(KEY_AT, PublicKey.LENGTH));
  }

  public Address sender() {
    return senderKey().address();
  }

  public List<OutputId> inputs() {
    return new DecodedList<>(inputCount, i -> OutputId.of(slice(offsets[i], OutputId.LENGTH)));
  }

  /** What the spender gives to the constraints of one input. */
  public Bytes unlockData(int input) {
    int from = offsets[Objects.checkIndex(input, inputCount)] + OutputId.LENGTH + 2;
    return Bytes.wrap(Arrays.copyOfRange(bytes, from, offsets[input + 1]));
  }

  public List<TransactionId> endorsements() {
    int at = offsets[inputCount];
    return new DecodedList<>(
        Byte.toUnsignedInt(bytes[at]),
        i -> TransactionId.of(slice(at + 1 + i * TransactionId.LENGTH, TransactionId.LENGTH)));
  }

  public List<Output> outputs() {
    int first = inputCount + 1;
    return new DecodedList<>(
        offsets.length - first - 1,
        i -> new Output(Arrays.copyOfRange(bytes, offsets[first + i] + 2, offsets[first + i + 1])));
  }

  /** What the sender signs. */
  public Hash signingPayload(Hash ledgerId) {
    return Sha256.tagged("proxima/tx", ledgerId.toArray(), slice(0, bodySize()));
  }

  /** What cosigners sign: the body with all unlock data empty, since theirs goes there. */
  public Hash cosigningPayload(Hash ledgerId) {
    return Sha256.tagged("proxima/cosign", ledgerId.toArray(), bodyWith(input -> Bytes.EMPTY));
  }

  /** The body again, with other unlock data for each input. */
  protected final byte[] bodyWith(IntFunction<Bytes> unlockData) {
    ByteWriter body = new ByteWriter(bytes.length).bytes(slice(0, offsets[0]));
    for (int i = 0; i < inputCount; i++) {
      Bytes data = unlockData.apply(i);
      body.bytes(slice(offsets[i], OutputId.LENGTH)).u16(data.length()).bytes(data.toArray());
    }
    return body.bytes(Arrays.copyOfRange(bytes, offsets[inputCount], bodySize())).toArray();
  }

  final byte[] slice(int from, int length) {
    return Arrays.copyOfRange(bytes, from, from + length);
  }

  private int bodySize() {
    return offsets[offsets.length - 1];
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TransactionBody that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
