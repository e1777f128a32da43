package io.proxima.ledger.transaction;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.Constraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An amount and its constraints, of which the first is the lock. It is held as its bytes; the views
 * decode on each call and never throw, whatever the bytecode.
 */
public final class Output {
  private static final int HEADER = Long.BYTES + 1;

  private final byte[] bytes;

  /** Takes ownership of bytes that have passed {@link #skip}. */
  Output(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Output of(Amount amount, Lock lock, Constraint... further) {
    List<Bytes> constraints = new ArrayList<>(List.of(lock.bytecode()));
    for (Constraint constraint : further) {
      constraints.add(constraint.bytecode());
    }
    return of(amount, constraints);
  }

  /** An output with any bytecode; only validation says whether it may be produced. */
  public static Output of(Amount amount, List<Bytes> constraints) {
    if (constraints.size() > 255) {
      throw new MalformedException("an output has at most 255 constraints");
    }
    ByteWriter writer = new ByteWriter().u64(amount.units()).u8(constraints.size());
    constraints.forEach(bytecode -> writer.u16(bytecode.length()).bytes(bytecode.toArray()));
    return parse(writer.toArray());
  }

  /** Checks the syntax only, and throws {@link MalformedException}. */
  public static Output parse(byte[] bytes) {
    byte[] copy = bytes.clone();
    ByteReader reader = new ByteReader(copy);
    skip(reader);
    reader.expectEnd();
    return new Output(copy);
  }

  /** Checks the syntax of the output at the reader's position, and moves past it. */
  static void skip(ByteReader reader) {
    reader.amount();
    int count = reader.u8();
    if (count == 0) {
      throw new MalformedException("an output needs a lock");
    }
    for (int i = 0; i < count; i++) {
      int length = reader.u16();
      if (length == 0) {
        throw new MalformedException("a constraint cannot be empty");
      }
      reader.skip(length);
    }
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  public int size() {
    return bytes.length;
  }

  public Amount amount() {
    return Amount.of(ByteBuffer.wrap(bytes).getLong());
  }

  public int constraintCount() {
    return Byte.toUnsignedInt(bytes[Long.BYTES]);
  }

  /** The bytecode of each constraint. */
  public List<Bytes> constraints() {
    List<Bytes> constraints = new ArrayList<>(constraintCount());
    for (int at = HEADER; at < bytes.length; at = end(at)) {
      constraints.add(Bytes.wrap(bytecode(at)));
    }
    return Collections.unmodifiableList(constraints);
  }

  public Lock lock() {
    byte[] bytecode = bytecode(HEADER);
    return Constraint.decode(bytecode) instanceof Lock lock
        ? lock
        : new InlineScript(Bytes.wrap(bytecode));
  }

  /** The address of an address lock. */
  public Optional<Address> address() {
    return at(0, StandardConstraint.ADDRESS_LOCK, AddressLock.class).map(AddressLock::address);
  }

  /** Whether this is an ordinary payment: an address lock, with at most a memo. */
  public boolean isPlain() {
    return hasAtMostMemo() && address().isPresent();
  }

  /** Whether the lock is the only thing that a spender has to satisfy. */
  public boolean hasAtMostMemo() {
    return constraintCount() == 1 || (constraintCount() == 2 && memo().isPresent());
  }

  public Optional<StemLock> stem() {
    return at(0, StandardConstraint.STEM_LOCK, StemLock.class);
  }

  public Optional<TagAlongLock> tagAlong() {
    return at(0, StandardConstraint.TAG_ALONG_LOCK, TagAlongLock.class);
  }

  public Optional<DelegationLock> delegation() {
    return at(0, StandardConstraint.DELEGATION_LOCK, DelegationLock.class);
  }

  public Optional<ChainConstraint> chain() {
    return at(ChainConstraint.POSITION, StandardConstraint.CHAIN, ChainConstraint.class);
  }

  /** The chain that this output is on. Its own ID is needed in case it is the chain's first. */
  public Optional<ChainId> chainId(OutputId own) {
    return chain().map(chain -> chain.id().orElseGet(() -> ChainId.ofOrigin(own)));
  }

  /** The new tokens that this output declares: chain inflation, or a branch's bonus. */
  public Amount inflation() {
    return chain().map(ChainConstraint::inflation).orElse(Amount.ZERO);
  }

  public Optional<SequencerConstraint> sequencer() {
    return at(
        SequencerConstraint.POSITION, StandardConstraint.SEQUENCER, SequencerConstraint.class);
  }

  /** Nothing, unless this is a sequencer's output. */
  public FrozenCoverage frozenCoverage() {
    return sequencer().map(SequencerConstraint::frozenCoverage).orElse(FrozenCoverage.NONE);
  }

  public Optional<Bytes> memo() {
    return find(StandardConstraint.MEMO, Memo.class).map(Memo::data);
  }

  public Optional<Timelock> timelock() {
    return find(StandardConstraint.TIMELOCK, Timelock.class);
  }

  public Optional<Bytes> immutableData() {
    return find(StandardConstraint.IMMUTABLE_DATA, ImmutableData.class).map(ImmutableData::data);
  }

  public Optional<ReleaseRequest> releaseRequest() {
    return find(StandardConstraint.RELEASE_REQUEST, ReleaseRequest.class);
  }

  public Output withAmount(Amount amount) {
    byte[] changed = bytes.clone();
    ByteBuffer.wrap(changed).putLong(amount.units());
    return new Output(changed);
  }

  /** A copy in which the constraint at a position is replaced. */
  public Output with(int position, Constraint constraint) {
    List<Bytes> constraints = new ArrayList<>(constraints());
    constraints.set(position, constraint.bytecode());
    return of(amount(), constraints);
  }

  /** A copy with one more constraint, at a position from 1 to the number of constraints. */
  public Output inserting(int position, Constraint constraint) {
    List<Bytes> constraints = new ArrayList<>(constraints());
    constraints.add(position, constraint.bytecode());
    return of(amount(), constraints);
  }

  private <T> Optional<T> at(int position, StandardConstraint kind, Class<T> type) {
    if (position >= constraintCount()) {
      return Optional.empty();
    }
    int at = HEADER;
    for (int i = 0; i < position; i++) {
      at = end(at);
    }
    return is(at, kind) ? decode(at, type) : Optional.empty();
  }

  private <T> Optional<T> find(StandardConstraint kind, Class<T> type) {
    for (int at = end(HEADER); at < bytes.length; at = end(at)) {
      if (is(at, kind)) {
        return decode(at, type);
      }
    }
    return Optional.empty();
  }

  private boolean is(int at, StandardConstraint kind) {
    return InlineCall.codeOf(bytes, at + 2, end(at)) == kind.code();
  }

  private <T> Optional<T> decode(int at, Class<T> type) {
    Constraint constraint = Constraint.decode(bytecode(at));
    return type.isInstance(constraint) ? Optional.of(type.cast(constraint)) : Optional.empty();
  }

  private byte[] bytecode(int at) {
    return Arrays.copyOfRange(bytes, at + 2, end(at));
  }

  /** The end of the constraint whose length field is at this offset. */
  private int end(int at) {
    return at + 2 + (Byte.toUnsignedInt(bytes[at]) << 8 | Byte.toUnsignedInt(bytes[at + 1]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Output that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return Bytes.wrap(bytes).toHex();
  }
}
