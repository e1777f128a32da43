package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A transaction again, for another sequencer. It spends the very same inputs, so of the two at most
 * one can be final.
 */
final class Reissue {
  private Reissue() {}

  /** The sequencer that a transaction pays, unless its fee carries a request for that very one. */
  static Optional<ChainId> targetOf(Transaction transaction) {
    return transaction.outputs().stream()
        .filter(Reissue::isFee)
        .findFirst()
        .flatMap(Output::tagAlong)
        .map(TagAlongLock::target);
  }

  /**
   * The fee stays, or rises to the new sequencer's minimum at the cost of the change. Empty if the
   * change cannot spare that.
   */
  static Optional<Draft> of(
      Transaction earlier,
      Timestamp time,
      ChainId target,
      Amount minimumFee,
      Amount depositPerByte) {
    List<Output> outputs = new ArrayList<>(earlier.outputs());
    int position =
        outputs.indexOf(outputs.stream().filter(Reissue::isFee).findFirst().orElseThrow());
    Amount fee = outputs.get(position).amount();
    if (minimumFee.isGreaterThan(fee)) {
      if (!takeFromChange(outputs, earlier.sender(), minimumFee.minus(fee), depositPerByte)) {
        return Optional.empty();
      }
      fee = minimumFee;
    }
    outputs.set(position, Output.of(fee, new TagAlongLock(target, earlier.sender())));
    return Optional.of(encode(earlier, time, outputs));
  }

  private static boolean takeFromChange(
      List<Output> outputs, Address sender, Amount more, Amount depositPerByte) {
    for (int i = outputs.size() - 1; i >= 0; i--) {
      Output change = outputs.get(i);
      if (change.equals(new Payment(sender, change.amount()).toOutput())) {
        Amount deposit = depositPerByte.times(change.size() + OutputId.LENGTH, 1);
        if (change.amount().isLessThan(deposit.plus(more))) {
          return false;
        }
        outputs.set(i, change.withAmount(change.amount().minus(more)));
        return true;
      }
    }
    return false;
  }

  private static boolean isFee(Output output) {
    return output.constraintCount() == 1 && output.tagAlong().isPresent();
  }

  private static Draft encode(Transaction earlier, Timestamp time, List<Output> outputs) {
    ByteWriter bytes =
        new ByteWriter().u8(Transaction.VERSION).u32(time.slot()).u8(time.tick() << 1);
    bytes.bytes(earlier.senderKey().toArray()).u16(earlier.inputs().size());
    for (int i = 0; i < earlier.inputs().size(); i++) {
      Bytes unlock = earlier.unlockData(i);
      bytes.bytes(earlier.inputs().get(i).toArray()).u16(unlock.length()).bytes(unlock.toArray());
    }
    bytes.u8(0).u16(outputs.size());
    outputs.forEach(output -> bytes.u16(output.size()).bytes(output.toArray()));
    return Draft.parse(Bytes.wrap(bytes.toArray()));
  }
}
