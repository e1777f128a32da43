package io.proxima.ledger.builder;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a transaction together exactly as told, and checks no rule. */
public final class TransactionBuilder {
  /** The bytes of a signed transaction that has no inputs, endorsements or outputs. */
  static final int FRAME_BYTES =
      1 + 5 + PublicKey.LENGTH + 2 + 1 + 2 + TransactionBody.SIGNATURE_LENGTH;

  /** The bytes of an input without unlock data. */
  static final int INPUT_BYTES = OutputId.LENGTH + 2;

  private final Constants constants;
  private final PublicKey sender;
  private final List<IdentifiedOutput> inputs = new ArrayList<>();
  private final List<Bytes> unlockData = new ArrayList<>();
  private final List<TransactionId> endorsements = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private @Nullable Timestamp timestamp;
  private boolean sequencer;
  private int size = FRAME_BYTES;

  public TransactionBuilder(Ledger ledger, PublicKey sender) {
    this.constants = ledger.constants();
    this.sender = sender;
  }

  /** A builder that starts with all that another has. */
  TransactionBuilder(TransactionBuilder other) {
    constants = other.constants;
    sender = other.sender;
    inputs.addAll(other.inputs);
    unlockData.addAll(other.unlockData);
    endorsements.addAll(other.endorsements);
    outputs.addAll(other.outputs);
    timestamp = other.timestamp;
    sequencer = other.sequencer;
    size = other.size;
  }

  /** Without this, the timestamp is the earliest that the pace allows. */
  public TransactionBuilder at(Timestamp timestamp) {
    this.timestamp = timestamp;
    return this;
  }

  public TransactionBuilder sequencer() {
    sequencer = true;
    return this;
  }

  public TransactionBuilder consume(IdentifiedOutput input) {
    return consume(input, Bytes.EMPTY);
  }

  public TransactionBuilder consume(IdentifiedOutput input, Bytes unlock) {
    inputs.add(input);
    unlockData.add(unlock);
    size += INPUT_BYTES + unlock.length();
    return this;
  }

  public TransactionBuilder endorse(TransactionId endorsed) {
    endorsements.add(endorsed);
    size += TransactionId.LENGTH;
    return this;
  }

  public TransactionBuilder produce(Output output) {
    return produce(outputs.size(), output);
  }

  TransactionBuilder produce(int index, Output output) {
    outputs.add(index, output);
    size += 2 + output.size();
    return this;
  }

  /** The inputs so far, in order. */
  public List<IdentifiedOutput> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  public List<Output> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  /** What a validator needs beside the transaction. */
  public List<Output> consumed() {
    return inputs.stream().map(IdentifiedOutput::output).toList();
  }

  /** The size in bytes, once it is signed. */
  public int size() {
    return size;
  }

  /** The earliest timestamp that keeps the pace after every parent. */
  public Timestamp earliest() {
    return Stream.concat(inputs.stream().map(in -> in.id().transactionId()), endorsements.stream())
        .map(TransactionId::timestamp)
        .reduce(Timestamp.ZERO, Timestamp::max)
        .plusTicks(sequencer ? constants.sequencerPace() : constants.transactionPace());
  }

  public UnsignedTransaction build() {
    Timestamp time = timestamp == null ? earliest() : timestamp;
    ByteWriter bytes = new ByteWriter(size).u8(TransactionBody.VERSION);
    bytes.u32(time.slot()).u8(time.tick() << 1 | (sequencer ? 1 : 0)).bytes(sender.toArray());
    bytes.u16(inputs.size());
    for (int i = 0; i < inputs.size(); i++) {
      Bytes unlock = unlockData.get(i);
      bytes.bytes(inputs.get(i).id().toArray()).u16(unlock.length()).bytes(unlock.toArray());
    }
    bytes.u8(endorsements.size());
    endorsements.forEach(endorsed -> bytes.bytes(endorsed.toArray()));
    bytes.u16(outputs.size());
    outputs.forEach(output -> bytes.u16(output.size()).bytes(output.toArray()));
    return new UnsignedTransaction(bytes.toArray());
  }
}
