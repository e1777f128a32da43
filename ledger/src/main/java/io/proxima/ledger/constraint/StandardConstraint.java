package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The library functions that wallets can read without an EasyFL engine. Their codes are the same on
 * every ledger, and each is valid only as a whole constraint whose arguments are plain data.
 */
public enum StandardConstraint {
  ADDRESS_LOCK(512, "addressLock", 1, AddressLock::read),
  CHAIN_LOCK(513, "chainLock", 1, ChainLock::read),
  STEM_LOCK(514, "stemLock", 5, StemLock::read),
  TAG_ALONG_LOCK(515, "tagAlongLock", 2, TagAlongLock::read),
  DELEGATION_LOCK(516, "delegationLock", 8, DelegationLock::read),
  DEADLINE_LOCK(517, "deadlineLock", 3, DeadlineLock::read),
  HASH_TIMELOCK(518, "hashTimelock", 4, HashTimelock::read),
  MULTISIG_LOCK(519, "multisigLock", 2, MultisigLock::read),
  CHAIN(520, "chain", 2, ChainConstraint::read),
  SEQUENCER(521, "sequencer", 6, SequencerConstraint::read),
  TIMELOCK(522, "timelock", 1, Timelock::read),
  MEMO(523, "memo", 1, Memo::read),
  IMMUTABLE_DATA(524, "immutableData", 1, ImmutableData::read),
  RELEASE_REQUEST(525, "releaseRequest", 3, ReleaseRequest::read);

  private static final StandardConstraint[] BY_CODE = values();

  private final int code;
  private final String functionName;
  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // references to static methods
  private final Function<Arguments, Constraint> reader;

  StandardConstraint(
      int code, String functionName, int arity, Function<Arguments, Constraint> reader) {
    this.code = code;
    this.functionName = functionName;
    this.arity = arity;
    this.reader = reader;
  }

  /** The constraint with this function code, if there is one. */
  public static @Nullable StandardConstraint of(int code) {
    int index = code - ADDRESS_LOCK.code;
    return index >= 0 && index < BY_CODE.length ? BY_CODE[index] : null;
  }

  public int code() {
    return code;
  }

  /** Its name in EasyFL. */
  public String functionName() {
    return functionName;
  }

  public boolean isLock() {
    return code <= MULTISIG_LOCK.code;
  }

  /**
   * Reads bytecode that must be this constraint in its one form.
   *
   * @throws IllegalArgumentException with the reason, if it is not
   */
  public Constraint decode(byte[] bytecode) {
    byte[][] arguments = InlineCall.arguments(bytecode, code);
    if (arguments == null || arguments.length != arity) {
      throw new MalformedException("it takes " + arity + " arguments, each of them plain data");
    }
    return reader.apply(new Arguments(arguments));
  }

  Bytes encode(byte[]... arguments) {
    return Bytes.wrap(InlineCall.encode(code, arguments));
  }
}
