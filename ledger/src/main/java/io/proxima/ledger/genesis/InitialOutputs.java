package io.proxima.ledger.genesis;

import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.OutputForm;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.MalformedException;
import java.util.List;

/** No transaction produces the initial outputs, so what its validation would ensure is here. */
final class InitialOutputs {
  private InitialOutputs() {}

  static void check(Constants constants, List<Output> outputs) {
    Amount total = Amount.ZERO;
    for (int position = 0; position < outputs.size(); position++) {
      Output output = outputs.get(position);
      try {
        checkOutput(constants, output);
        total = total.plus(output.amount());
      } catch (MalformedException | ArithmeticException e) {
        throw new MalformedException("initial output " + position + ": " + e.getMessage());
      }
    }
    require(
        total.equals(constants.initialSupply()),
        "the initial outputs hold %s, but initialSupply is %s"
            .formatted(total, constants.initialSupply()));
  }

  private static void checkOutput(Constants constants, Output output) {
    OutputForm.check(output);
    require(output.size() <= constants.maxOutputBytes(), "it is larger than maxOutputBytes");
    require(output.stem().isEmpty(), "the genesis makes its own stem");
    Amount deposit = constants.storageDeposit(output);
    if (output.amount().isLessThan(deposit)) {
      throw new MalformedException("it holds less than its storage deposit of " + deposit);
    }
    require(
        output.chain().map(ChainConstraint.ORIGIN::equals).orElse(true),
        "a chain must start here, without an ID or inflation");
    output.sequencer().ifPresent(sequencer -> checkSequencer(constants, output, sequencer));
    output.delegation().ifPresent(delegation -> checkDelegation(constants, delegation));
  }

  private static void checkSequencer(
      Constants constants, Output output, SequencerConstraint sequencer) {
    require(
        !output.amount().isLessThan(constants.minSequencerBalance()),
        "a sequencer needs minSequencerBalance, which is " + constants.minSequencerBalance());
    require(
        sequencer.vrfKeySlot() == 0 && sequencer.frozenCoverage().entries().isEmpty(),
        "a sequencer must start with a VRF key of slot 0 and no frozen coverage");
  }

  private static void checkDelegation(Constants constants, DelegationLock delegation) {
    require(delegation.state() == DelegationLock.State.ARMED, "a delegation must start armed");
    require(
        delegation.maxEpochs() <= constants.maxFreezeEpochs(),
        "a delegation cannot allow more than maxFreezeEpochs");
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new MalformedException(problem);
    }
  }
}
