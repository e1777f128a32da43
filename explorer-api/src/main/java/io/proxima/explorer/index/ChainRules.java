package io.proxima.explorer.index;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a transaction changes in the sets about chains. */
final class ChainRules {
  private ChainRules() {}

  static void post(Entry entry, Movement movement) {
    Map<ChainId, IdentifiedOutput> before = tips(movement.consumed());
    Map<ChainId, IdentifiedOutput> after = tips(movement.produced());
    before.forEach((chain, tip) -> postTip(entry, chain, tip, after.get(chain), false));
    after.forEach(
        (chain, tip) -> {
          postTip(entry, chain, tip, before.get(chain), true);
          postRecord(entry, Subject.chain(chain), before.get(chain), tip.output());
        });
  }

  private static Map<ChainId, IdentifiedOutput> tips(List<IdentifiedOutput> outputs) {
    Map<ChainId, IdentifiedOutput> tips = new LinkedHashMap<>();
    for (IdentifiedOutput output : outputs) {
      output.chainId().ifPresent(chain -> tips.put(chain, output));
    }
    return tips;
  }

  /** The lists of all chains and sequencers change only where the other side of a step differs. */
  private static void postTip(
      Entry entry,
      ChainId chain,
      IdentifiedOutput tip,
      @Nullable IdentifiedOutput otherSide,
      boolean added) {
    entry.post(Subject.chain(chain), Shelf.OUTPUTS.key(tip.id().toArray()), tip.amount(), added);
    Bytes member = Shelf.MEMBERS.key(chain.toArray());
    if (otherSide == null) {
      entry.post(Subject.CHAINS, member, Amount.ZERO, added);
    }
    if (isSequencer(tip) && !isSequencer(otherSide)) {
      entry.post(Subject.SEQUENCERS, member, Amount.ZERO, added);
    }
  }

  private static void postRecord(
      Entry entry, Subject chain, @Nullable IdentifiedOutput before, Output after) {
    byte[] transaction = entry.transactionId().toArray();
    DelegationLock delegation = after.delegation().orElse(null);
    if (delegation == null) {
      if (before != null && entry.transactionId().isBranch()) {
        byte[] slot = new ByteWriter().u32(entry.place().slot()).toArray();
        entry.post(chain, Shelf.WON.key(slot), after.inflation(), true);
      }
    } else if (delegation.state() == DelegationLock.State.FROZEN) {
      entry.post(chain, Shelf.PAID.key(transaction), delegation.advance(), true);
    } else if (delegation.state() == DelegationLock.State.RELEASED
        && before != null
        && after.amount().isLessThan(before.amount())) {
      entry.post(
          chain, Shelf.TAKEN_BACK.key(transaction), before.amount().minus(after.amount()), true);
    }
  }

  private static boolean isSequencer(@Nullable IdentifiedOutput tip) {
    return tip != null && tip.output().sequencer().isPresent();
  }
}
