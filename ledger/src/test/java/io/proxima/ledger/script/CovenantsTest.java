package io.proxima.ledger.script;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.CAROL;
import static io.proxima.ledger.TestLedger.MALLORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CovenantsTest {
  private static final Amount STAKE = Amount.prox(100);
  private static final Bytes SECRET = Bytes.fromHex("5e".repeat(32));
  private static final String TOO_FEW = "too few of the signers have signed";
  private static final MultisigLock TWO_OF_THREE =
      new MultisigLock(2, List.of(ALICE.address(), BOB.address(), CAROL.address()));

  private final TestLedger test = new TestLedger();

  @Test
  void aTimelockHoldsEvenTheOwnerBack() {
    IdentifiedOutput locked =
        test.create(Output.of(STAKE, new AddressLock(BOB.address()), new Timelock(50)));

    spending(BOB, locked, Bytes.EMPTY).inSlot(49).isRejected("the timelock has not expired");
    spending(BOB, locked, Bytes.EMPTY).inSlot(50).isAccepted();
  }

  @Test
  void aDeadlineTurnsAPaymentBackToItsSender() {
    IdentifiedOutput offer =
        test.create(Output.of(STAKE, new DeadlineLock(BOB.address(), ALICE.address(), 50)));

    spending(BOB, offer, Bytes.EMPTY).inSlot(49).isAccepted();
    spending(ALICE, offer, Bytes.EMPTY)
        .inSlot(49)
        .isRejected("before the deadline only the recipient can spend");
    spending(BOB, offer, Bytes.EMPTY)
        .inSlot(50)
        .isRejected("after the deadline only the sender can spend");
    spending(ALICE, offer, Bytes.EMPTY).inSlot(50).isAccepted();
  }

  @Test
  void aHashTimelockNeedsTheSecretAndTheRecipientInTime() {
    IdentifiedOutput swap = swapFor(SECRET);

    spending(BOB, swap, SECRET).inSlot(49).isAccepted();
    spending(BOB, swap, Bytes.wrap(new byte[32]))
        .inSlot(49)
        .isRejected("the unlock data is not the secret");
    spending(MALLORY, swap, SECRET).inSlot(49).isRejected("only the recipient");
    spending(BOB, swap, SECRET).inSlot(50).isRejected("only the sender");
    spending(ALICE, swap, Bytes.EMPTY).inSlot(50).isAccepted();
  }

  @Test
  void aSecretOfAnotherLengthOpensNothing() {
    Bytes longer = Bytes.wrap(new byte[33]);

    spending(BOB, swapFor(longer), longer).isRejected("the unlock data is not the secret");
  }

  @Test
  void aMultisignatureCountsEachListedSignerOnce() {
    IdentifiedOutput vault = test.create(Output.of(STAKE, TWO_OF_THREE));

    cosigned(spending(ALICE, vault, Bytes.EMPTY), BOB).isAccepted();
    cosigned(spending(MALLORY, vault, Bytes.EMPTY), CAROL, BOB).isAccepted();
    cosigned(spending(ALICE, vault, Bytes.EMPTY)).isRejected(TOO_FEW);
    cosigned(spending(ALICE, vault, Bytes.EMPTY), ALICE).isRejected(TOO_FEW);
    cosigned(spending(ALICE, vault, Bytes.EMPTY), MALLORY).isRejected(TOO_FEW);
    cosigned(spending(MALLORY, vault, Bytes.EMPTY), BOB, BOB).isRejected(TOO_FEW);
  }

  @Test
  void aCosignatureHoldsForOneTransaction() {
    IdentifiedOutput vault = test.create(Output.of(STAKE, TWO_OF_THREE));

    cosigned(spending(ALICE, vault, Bytes.EMPTY), BOB)
        .change(0, o -> Outputs.address(MALLORY.address(), STAKE))
        .isRejected(TOO_FEW);
    cosigned(spending(ALICE, vault, Bytes.EMPTY), BOB).inSlot(9).isRejected(TOO_FEW);
  }

  @Test
  void theLargestMultisignatureFitsTheBudget() {
    PrivateKey[] keys =
        IntStream.range(100, 116).mapToObj(TestLedger::key).toArray(PrivateKey[]::new);
    MultisigLock all = new MultisigLock(16, Stream.of(keys).map(PrivateKey::address).toList());

    cosigned(spending(ALICE, test.create(Output.of(STAKE, all)), Bytes.EMPTY), keys).isAccepted();
  }

  @Test
  void aScriptThatDoublesItsWorkRunsOutOfBudget() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "func twice%d: and(twice%d, twice%d)\n".formatted(i, i + 1, i + 1))
            .collect(Collectors.joining("", "\n", "func twice60: true\n"));
    TestLedger lavish = new TestLedger(Constants.defaults(), StandardLibrary.source() + doubling);
    Output bomb = Output.of(STAKE, new InlineScript(lavish.ledger.library().compile("twice0")));

    lavish
        .draft(ALICE, lavish.wallet(ALICE).produce(bomb))
        .isRejected(Rule.SCRIPT_BUDGET, "steps is used up");
  }

  @Test
  void aFewBytesCannotBuyManySignatureChecks() {
    String check = "not(validSignatureED25519(self, repeat(1, 64), sender))";
    Output costly =
        locked("or(isProduced, and(" + String.join(",", Collections.nCopies(15, check)) + "))");
    IdentifiedOutput output = test.create(costly);

    spending(BOB, output, Bytes.EMPTY).isRejected(Rule.SCRIPT_BUDGET, "input 0, constraint 0");
    spending(BOB, output, Bytes.wrap(new byte[1000])).isAccepted();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false | the script is false",
        "input(5) | there is no input 5",
        "output(0xffffffffffffffff) | there is no output 18446744073709551615",
        "amountOf(successor) | expected a reference",
        "idOf(self) | output 0 is being produced",
        "has(self, #equal) | expected the name of a standard constraint",
        "chainInput(1) | a chain ID has 32 bytes",
        "mulDiv(1, 1, 0) | zero",
        "frozenAt(1, 1) | ends early",
        "countSigners(1, nil) | ends early",
        "$0 | no argument"
      })
  void aMisusedNativeFailsItsScriptAndNothingElse(String script, String message) {
    test.draft(ALICE, test.wallet(ALICE).produce(locked(script))).isRejected(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "and(equalUint(inputCount, 1), equalUint(outputCount, 3))",
        "and(equalUint(txSlot, 1), equalUint(txTick, 1), equal(slotOf(self), txSlot))",
        "and(equal(self, output(0)), isZero(slotOf(input(0))), not(unlockData))",
        "equal(constraintOf(input(0), 0), constraintOf(output(1), 0))",
        "and(equalUint(constraintCount(self), 1), not(constraintOf(self, 1)))",
        "equalUint(paidTo(sender), amountOf(output(1)))",
        "equal(argumentOf(output(2), #tagAlongLock, 1), sender)",
        "equalUint(mulDiv(u64/9000000000000000000, 3, 9), u64/3000000000000000000)"
      })
  void aScriptSeesItsTransaction(String script) {
    test.draft(ALICE, test.wallet(ALICE).produce(locked(script))).isAccepted();
  }

  @Test
  void aScriptCanBeTriedWithoutATransaction() {
    Library<ScriptContext> library = test.ledger.library();

    assertThat(
            test.ledger.evaluate(library.compile("mul(epochSlots, $0)"), null, Bytes.fromHex("02")))
        .hasToString("00000000000002d0");
    assertThatThrownBy(() -> test.ledger.evaluate(library.compile("txSlot"), null))
        .hasMessageContaining("needs a transaction");
  }

  private Output locked(String script) {
    return Output.of(STAKE, new InlineScript(test.ledger.library().compile(script)));
  }

  private IdentifiedOutput swapFor(Bytes secret) {
    return test.create(
        Output.of(
            STAKE,
            new HashTimelock(BOB.address(), ALICE.address(), 50, Sha256.of(secret.toArray()))));
  }

  private Draft spending(PrivateKey sender, IdentifiedOutput output, Bytes unlockData) {
    return test.draft(sender).consume(output, unlockData).keepRest();
  }

  private Draft cosigned(Draft draft, PrivateKey... cosigners) {
    UnsignedTransaction unsigned = draft.unsigned();
    return draft.unlock(
        0,
        Cosignature.unlockData(
            Stream.of(cosigners).map(key -> unsigned.cosign(test.ledger, key)).toList()));
  }
}
