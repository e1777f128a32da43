package io.proxima.node.tangle;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import java.util.Comparator;

/** An attached milestone, as something to extend or endorse. */
public final class Tip {
  /** The biggest-coverage rule: more coverage wins, and then the larger ID. */
  public static final Comparator<Tip> BY_COVERAGE =
      Comparator.comparing(Tip::coverageDelta).thenComparing(Tip::id);

  final Member member;
  final Cone cone;

  Tip(Member member) {
    this.member = member;
    this.cone = requireNonNull(member.cone);
  }

  public TransactionId id() {
    return member.valid.id();
  }

  public ChainId sequencerId() {
    return member.valid.sequencerId().orElseThrow();
  }

  public IdentifiedOutput output() {
    return new IdentifiedOutput(id().output(0), member.valid.transaction().outputs().get(0));
  }

  public Amount coverageDelta() {
    return cone.delta();
  }

  /** What its whole cone adds to the supply. */
  public Amount inflation() {
    return cone.inflation();
  }
}
