package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.sdk.error.UnsafeTransactionException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for, to hold a draft against. A transaction's outputs equal its inputs, so if
 * every output is one of those asked for, the rest or the fee, nothing can go astray, whatever the
 * inputs hold. A chain among them would need a successor or unlock data, and neither gets through.
 *
 * @param outputs those that it must have, in any order
 * @param restTo who gets the one plain output that it may have beside them and the fee
 * @param firstUnlock the first input's unlock data; no other has any
 * @param request what rides on the tag-along output
 */
record Intent(
    List<Output> outputs, Address restTo, Bytes firstUnlock, @Nullable ReleaseRequest request) {
  static Intent producing(List<Output> outputs, Address restTo) {
    return new Intent(outputs, restTo, Bytes.EMPTY, null);
  }

  /** Throws an {@link UnsafeTransactionException} unless the draft does this and nothing else. */
  void check(Draft draft, PublicKey sender, SendOptions options) {
    require(draft.senderKey().equals(sender), "it has another sender");
    require(
        !draft.isSequencer() && draft.endorsements().isEmpty(), "it is a sequencer's transaction");
    require(!draft.inputs().isEmpty(), "it has no inputs");
    for (int i = 0; i < draft.inputs().size(); i++) {
      require(
          draft.unlockData(i).equals(i == 0 ? firstUnlock : Bytes.EMPTY),
          "input " + i + " has unlock data that was not asked for");
    }
    List<Output> further = new ArrayList<>(draft.outputs());
    for (Output wanted : outputs) {
      require(
          further.remove(wanted),
          "it lacks an output of %s PROX that was asked for".formatted(wanted.amount().toProx()));
    }
    Output fee =
        further.stream()
            .filter(output -> output.tagAlong().isPresent())
            .findFirst()
            .orElseThrow(() -> new UnsafeTransactionException("it pays no sequencer"));
    further.remove(fee);
    require(
        further.size() <= 1
            && further.stream()
                .allMatch(rest -> rest.equals(new Payment(restTo, rest.amount()).toOutput())),
        "it has an output that is neither asked for nor plain change");
    checkFee(fee, sender.address(), options);
  }

  private void checkFee(Output output, Address sender, SendOptions options) {
    ChainId target = output.tagAlong().orElseThrow().target();
    Amount fee = output.amount();
    Output expected = Output.of(fee, new TagAlongLock(target, sender));
    require(
        output.equals(request == null ? expected : expected.inserting(1, request)),
        "the fee would not return to the sender, or has conditions");
    require(
        !fee.isGreaterThan(options.maxFee()),
        "the fee of %s PROX is above the limit of %s PROX"
            .formatted(fee.toProx(), options.maxFee().toProx()));
    require(options.fee() == null || fee.equals(options.fee()), "the fee is not the one asked for");
    require(
        options.sequencerId() == null || target.equals(options.sequencerId()),
        "the fee goes to another sequencer");
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new UnsafeTransactionException(otherwise);
    }
  }
}
