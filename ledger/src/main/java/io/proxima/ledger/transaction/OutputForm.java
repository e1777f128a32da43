package io.proxima.ledger.transaction;

import static io.proxima.ledger.constraint.StandardConstraint.ADDRESS_LOCK;
import static io.proxima.ledger.constraint.StandardConstraint.CHAIN;
import static io.proxima.ledger.constraint.StandardConstraint.DELEGATION_LOCK;
import static io.proxima.ledger.constraint.StandardConstraint.IMMUTABLE_DATA;
import static io.proxima.ledger.constraint.StandardConstraint.MEMO;
import static io.proxima.ledger.constraint.StandardConstraint.RELEASE_REQUEST;
import static io.proxima.ledger.constraint.StandardConstraint.SEQUENCER;
import static io.proxima.ledger.constraint.StandardConstraint.STEM_LOCK;
import static io.proxima.ledger.constraint.StandardConstraint.TAG_ALONG_LOCK;

import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.easyfl.InlineCall;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Where standard constraints may stand in an output. Because no other form can be produced, the
 * typed views, the scripts and a wallet in any language all read the same meaning from it.
 */
public final class OutputForm {
  private OutputForm() {}

  /** Throws a {@link MalformedException} that says what is out of form. */
  public static void check(Output output) {
    Set<StandardConstraint> kinds = EnumSet.noneOf(StandardConstraint.class);
    List<Bytes> constraints = output.constraints();
    for (int position = 0; position < constraints.size(); position++) {
      byte[] bytecode = constraints.get(position).toArray();
      StandardConstraint kind = StandardConstraint.of(InlineCall.codeOf(bytecode));
      if (kind == null) {
        checkNothingNested(bytecode);
      } else {
        check(kinds.add(kind), kind, "appears twice");
        checkPosition(kind, position);
        checkArguments(kind, bytecode);
      }
    }
    checkCompany(kinds, constraints.size());
  }

  /** Bytecode is in prefix order, so one pass over its tokens meets every call. */
  private static void checkNothingNested(byte[] bytecode) {
    ByteReader tokens = new ByteReader(bytecode);
    while (tokens.remaining() > 0) {
      int first = tokens.u8();
      if (first >= 0x80) {
        tokens.skip(first == 0xff ? tokens.u16() : first - 0x80);
      } else if (first >= 0x40) {
        StandardConstraint kind = StandardConstraint.of((first & 3) << 8 | tokens.u8());
        if (kind != null) {
          throw problem(kind, "cannot be called from a script");
        }
      }
    }
  }

  private static void checkPosition(StandardConstraint kind, int position) {
    if (kind.isLock()) {
      check(position == 0, kind, "must be the first constraint");
    } else if (kind == CHAIN) {
      check(position == ChainConstraint.POSITION, kind, "must be the second constraint");
    } else if (kind == SEQUENCER) {
      check(position == SequencerConstraint.POSITION, kind, "must be the third constraint");
    } else {
      check(position != 0, kind, "is not a lock, and cannot be the first constraint");
    }
  }

  private static void checkArguments(StandardConstraint kind, byte[] bytecode) {
    try {
      kind.decode(bytecode);
    } catch (IllegalArgumentException e) {
      throw problem(kind, "is not in its standard form: " + e.getMessage());
    }
  }

  /** What a stranger is meant to consume has a closed form: it cannot fail, or cost, more. */
  private static void checkCompany(Set<StandardConstraint> kinds, int count) {
    for (StandardConstraint kind : kinds) {
      switch (kind) {
        case STEM_LOCK -> check(count == 1, STEM_LOCK, "allows no other constraint");
        case TAG_ALONG_LOCK ->
            check(
                count == (kinds.contains(RELEASE_REQUEST) ? 2 : 1),
                TAG_ALONG_LOCK,
                "allows no other constraint but a release request");
        case DELEGATION_LOCK ->
            check(
                kinds.contains(CHAIN) && count == (kinds.contains(MEMO) ? 3 : 2),
                DELEGATION_LOCK,
                "needs a chain constraint, and allows no other but a memo");
        case SEQUENCER ->
            check(
                kinds.contains(ADDRESS_LOCK) && kinds.contains(CHAIN),
                SEQUENCER,
                "needs an address lock and a chain constraint");
        case IMMUTABLE_DATA ->
            check(kinds.contains(CHAIN), IMMUTABLE_DATA, "needs a chain constraint");
        case RELEASE_REQUEST ->
            check(kinds.contains(TAG_ALONG_LOCK), RELEASE_REQUEST, "needs a tag-along lock");
        default -> {}
      }
    }
  }

  private static void check(boolean condition, StandardConstraint kind, String problem) {
    if (!condition) {
      throw problem(kind, problem);
    }
  }

  private static MalformedException problem(StandardConstraint kind, String problem) {
    return new MalformedException(kind.functionName() + " " + problem);
  }
}
