package io.proxima.explorer.index;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.transaction.Output;
import java.util.Arrays;

/** The kinds of lock by which outputs can be listed. */
public enum LockType {
  ADDRESS('a', AddressLock.class),
  TAG_ALONG('t', TagAlongLock.class),
  CHAIN('c', ChainLock.class),
  STEM('s', StemLock.class),
  DELEGATION('d', DelegationLock.class),
  DEADLINE('e', DeadlineLock.class),
  HASH_TIMELOCK('h', HashTimelock.class),
  MULTISIGNATURE('m', MultisigLock.class),
  SCRIPT('x', InlineScript.class);

  private final char letter;
  private final Class<? extends Lock> form;

  LockType(char letter, Class<? extends Lock> form) {
    this.letter = letter;
    this.form = form;
  }

  public static LockType of(Output output) {
    Lock lock = output.lock();
    return Arrays.stream(values()).filter(t -> t.form.isInstance(lock)).findFirst().orElseThrow();
  }

  /** Whether such an output is in an address's balance. */
  public boolean hasOwner() {
    return this == ADDRESS || this == DELEGATION;
  }

  byte[] code() {
    return new byte[] {(byte) letter};
  }
}
