package io.proxima.ledger.genesis;

import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.crypto.Vrf;
import io.proxima.ledger.transaction.DecodedList;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The founding document of a ledger. Its hash is the ledger's ID. */
public final class Genesis {
  private static final int VERSION = 1;
  private static final Instant LATEST_START = Instant.parse("9999-01-01T00:00:00Z");

  private final Constants constants;
  private final Instant start;
  private final String librarySource;
  private final List<Output> outputs;
  private final Hash id;

  Genesis(Constants constants, Instant start, String librarySource, List<Output> outputs) {
    if (start.isBefore(Instant.EPOCH) || start.isAfter(LATEST_START)) {
      throw new IllegalArgumentException("a ledger cannot start at " + start);
    }
    InitialOutputs.check(constants, outputs);
    this.constants = constants;
    this.start = start.truncatedTo(ChronoUnit.MILLIS);
    this.librarySource = librarySource;
    this.outputs = List.copyOf(outputs);
    this.id = Sha256.tagged("proxima/genesis", toArray());
  }

  /** The start, which is the beginning of slot 0, is kept to the millisecond. */
  public static GenesisBuilder builder(Constants constants, Instant start) {
    return new GenesisBuilder(constants, start);
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the bytes. */
  public static Genesis parse(byte[] bytes) {
    ByteReader reader = new ByteReader(bytes);
    int version = reader.u8();
    if (version != VERSION) {
      throw new MalformedException(
          "this genesis has version " + version + ", and this release reads version " + VERSION);
    }
    Instant start = Instant.ofEpochMilli(reader.u64());
    Constants constants = Constants.parse(reader.bytes(reader.u16()));
    Bytes library = Bytes.wrap(reader.bytes((int) reader.u32()));
    if (!Bytes.fromUtf8(library.toUtf8()).equals(library)) {
      throw new MalformedException("the library in this genesis is not UTF-8");
    }
    List<Output> outputs = new ArrayList<>();
    for (long left = reader.u32(); left > 0; left--) {
      outputs.add(Output.parse(reader.bytes(reader.u16())));
    }
    reader.expectEnd();
    return new Genesis(constants, start, library.toUtf8(), outputs);
  }

  /** The ID of the initial output at a position, counted from 0. It is the same in any genesis. */
  public static OutputId outputId(int position) {
    byte[] group = new ByteWriter(4).u32(position / TransactionBody.MAX_OUTPUTS).toArray();
    return TransactionId.of(Timestamp.ZERO, false, Sha256.tagged("proxima/initial", group))
        .output(position % TransactionBody.MAX_OUTPUTS);
  }

  /** The ID of a chain that starts with the initial output at a position. */
  public static ChainId chainId(int position) {
    return ChainId.ofOrigin(outputId(position));
  }

  public byte[] toArray() {
    byte[] encodedConstants = constants.toArray();
    byte[] library = librarySource.getBytes(StandardCharsets.UTF_8);
    ByteWriter writer = new ByteWriter().u8(VERSION).u64(start.toEpochMilli());
    writer.u16(encodedConstants.length).bytes(encodedConstants);
    writer.u32(library.length).bytes(library).u32(outputs.size());
    outputs.forEach(output -> writer.u16(output.size()).bytes(output.toArray()));
    return writer.toArray();
  }

  /** The ledger ID. */
  public Hash id() {
    return id;
  }

  public Constants constants() {
    return constants;
  }

  public Instant start() {
    return start;
  }

  public String librarySource() {
    return librarySource;
  }

  /** The branch of slot 0. It has an ID and a stem, but there is no such transaction. */
  public TransactionId branchId() {
    return TransactionId.of(Timestamp.ZERO, true, id);
  }

  public IdentifiedOutput stem() {
    Bytes seed = Bytes.wrap(Arrays.copyOf(id.toArray(), Vrf.OUTPUT_LENGTH));
    Amount supply = constants.initialSupply();
    StemLock lock = new StemLock(Amount.ZERO, supply, supply, Hash.ZERO, seed);
    return new IdentifiedOutput(branchId().output(1), Output.of(Amount.ZERO, lock));
  }

  /** The initial outputs in the order of their positions, without the stem. */
  public List<IdentifiedOutput> outputs() {
    return new DecodedList<>(
        outputs.size(), i -> new IdentifiedOutput(outputId(i), outputs.get(i)));
  }

  public List<ChainId> sequencerIds() {
    return IntStream.range(0, outputs.size())
        .filter(position -> outputs.get(position).sequencer().isPresent())
        .mapToObj(Genesis::chainId)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Genesis that && id.equals(that.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
