package io.proxima.ledger.builder;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.MINNOW;
import static io.proxima.ledger.TestLedger.MINNOW_CHAIN;
import static io.proxima.ledger.TestLedger.WHALE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.BuildException.Reason;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WalletBuilderTest {
  private final TestLedger test = new TestLedger();
  private final PrivateKey owner = TestLedger.key(77);
  private int coins;

  @Test
  void aPaymentTakesTheSmallestCoinThatCoversIt() {
    give(1, 50);
    IdentifiedOutput ten = give(1, 10);
    give(1, 2);

    WalletTransaction built = paying(Amount.prox(5)).build();

    assertThat(built.inputs()).containsExactly(ten);
    assertThat(test.submit(built.sign(test.ledger, owner)).outputs())
        .containsExactly(
            Outputs.address(BOB.address(), Amount.prox(5)),
            Outputs.address(owner.address(), Amount.prox(5).minus(FEE)),
            Outputs.tagAlong(WHALE_CHAIN, owner.address(), FEE));
  }

  @Test
  void changeTooSmallForAnOutputIsNeverLost() {
    give(1, 10);

    isRefused(
        () -> paying(Amount.parseProx("9.5")).build(),
        Reason.DUST,
        "change of 0.4995 PROX would be below the storage deposit of 0.79 PROX: send it too, or send 0.2905 PROX less");
    assertThat(paying(Amount.prox(10).minus(FEE)).build().unsigned().outputs()).hasSize(2);
    give(1, 1);
    assertThat(paying(Amount.parseProx("9.5")).build().inputs()).hasSize(2);
  }

  @Test
  void whatCannotBePaidIsExplained() {
    give(1, 10);
    WalletBuilder crowd = test.wallet(ALICE);
    IntStream.range(0, 255).forEach(i -> crowd.pay(BOB.address(), Amount.prox(1)));
    Amount absurd = Amount.of(Long.MAX_VALUE);

    isRefused(
        () -> paying(Amount.prox(10)).build(),
        Reason.INSUFFICIENT_FUNDS,
        "needs 10.0005 PROX with the fee, and 10 PROX");
    isRefused(
        () -> paying(absurd).pay(BOB.address(), absurd).build(),
        Reason.INSUFFICIENT_FUNDS,
        "whole supply");
    isRefused(() -> paying(FEE), Reason.DUST, "storage deposit of 0.79 PROX");
    isRefused(crowd::build, Reason.TOO_LARGE, "at most 256 outputs");
    isRefused(
        () ->
            test.wallet(ALICE)
                .chains()
                .create(Amount.prox(500), Bytes.wrap(new byte[9000]))
                .build(),
        Reason.TOO_LARGE,
        "8192");
    isRefused(
        () ->
            test.wallet(ALICE)
                .produce(
                    Output.of(
                        Amount.prox(9),
                        new AddressLock(BOB.address()),
                        new Timelock(1),
                        new Timelock(2)))
                .build(),
        Reason.INVALID,
        "timelock appears twice");
  }

  @Test
  void scatteredFundsPointToTheSweepWhichGathersThem() {
    give(1500, 1);

    isRefused(() -> paying(Amount.prox(1400)).build(), Reason.TOO_MANY_INPUTS, "sweep them first");
    Transaction sweep =
        test.submit(test.wallet(owner).sweep(owner.address()).sign(test.ledger, owner));
    assertThat(sweep.inputs()).hasSize(1024);
    test.submit(owner, paying(Amount.prox(1400)));
    assertThat(test.balance(owner)).isEqualTo(Amount.prox(100).minus(FEE).minus(FEE));
  }

  @Test
  void aPaymentLeavesCovenantsAloneAndASweepClaimsThoseThatAreDue() {
    Amount ten = Amount.prox(10);
    AddressLock lock = new AddressLock(owner.address());
    test.create(Output.of(ten, lock, new Timelock(50)));
    test.create(Output.of(ten, new DeadlineLock(owner.address(), ALICE.address(), 60)));
    test.create(Output.of(ten, new HashTimelock(ALICE.address(), owner.address(), 50, Hash.ZERO)));
    test.create(
        Output.of(ten, lock, new InlineScript(test.ledger.library().compile("isProduced"))));
    test.create(Outputs.chainOrigin(owner.address(), ten));

    isRefused(
        () -> paying(Amount.prox(1)).build(), Reason.INSUFFICIENT_FUNDS, "0 PROX are spendable");
    test.goTo(50);
    Transaction sweep =
        test.submit(test.wallet(owner).sweep(BOB.address()).sign(test.ledger, owner));
    assertThat(sweep.outputs().get(0))
        .isEqualTo(Outputs.address(BOB.address(), Amount.prox(30).minus(FEE)));
    isRefused(
        () -> test.wallet(owner).sweep(BOB.address()),
        Reason.INSUFFICIENT_FUNDS,
        "nothing to sweep");
  }

  @Test
  void theTimestampWaitsForThePaceAfterFreshChange() {
    Transaction first = test.submit(ALICE, test.wallet(ALICE).pay(BOB.address(), Amount.prox(1)));

    Transaction second =
        test.submit(
            ALICE,
            new WalletBuilder(
                    test.ledger,
                    ALICE.publicKey(),
                    first.identifiedOutputs(),
                    new TagAlong(WHALE_CHAIN, FEE),
                    first.timestamp())
                .pay(BOB.address(), Amount.prox(1)));

    assertThat(second.timestamp()).isEqualTo(first.timestamp().plusTicks(25));
  }

  @Test
  void chainsAndDelegationsThatAreNotTheSendersToMoveAreRefused() {
    IdentifiedOutput armed =
        test.create(Outputs.delegation(ALICE.address(), MINNOW_CHAIN, Amount.prox(100), 2, 0));
    IdentifiedOutput frozen =
        test.submit(MINNOW, test.milestone(MINNOW).freeze(armed, 2)).output(1);
    ReleaseRequest request = ReleaseRequest.sign(test.ledger.id(), ALICE, frozen.id());
    DelegationSteps alices = test.wallet(ALICE).delegations();

    isRefused(() -> alices.reclaim(frozen), Reason.NOT_SPENDABLE, "frozen until slot");
    isRefused(
        () -> alices.requestRelease(frozen, request),
        Reason.INVALID,
        "to sequencer " + MINNOW_CHAIN);
    isRefused(() -> alices.requestRelease(armed, request), Reason.INVALID, "not frozen");
    isRefused(
        () ->
            alices.requestRelease(frozen, ReleaseRequest.sign(test.ledger.id(), BOB, frozen.id())),
        Reason.INVALID,
        "not the owner's signature");
    isRefused(() -> alices.create(WHALE_CHAIN, FORTUNE, 13, 900), Reason.INVALID, "1 to 12 epochs");
    isRefused(() -> alices.reclaim(test.coin(ALICE)), Reason.INVALID, "not a delegation");
    isRefused(
        () -> test.wallet(BOB).delegations().reclaim(armed), Reason.NOT_SPENDABLE, "does not own");
    isRefused(
        () -> test.wallet(BOB).chains().end(test.tip(WHALE)),
        Reason.NOT_SPENDABLE,
        "not controlled by the sender");
    isRefused(
        () -> test.wallet(ALICE).chains().end(armed), Reason.NOT_SPENDABLE, "is a delegation");
    isRefused(
        () -> test.wallet(MINNOW).chains().end(test.tip(MINNOW)),
        Reason.NOT_SPENDABLE,
        "frozen coverage");
  }

  private static void isRefused(Runnable build, Reason reason, String message) {
    assertThatThrownBy(build::run)
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            BuildException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private WalletBuilder paying(Amount amount) {
    return test.wallet(owner).pay(BOB.address(), amount);
  }

  private IdentifiedOutput give(int count, long prox) {
    Output coin = Outputs.address(owner.address(), Amount.prox(prox));
    return Stream.generate(() -> test.conjure(Genesis.outputId(100 + coins++), coin))
        .limit(count)
        .toList()
        .get(0);
  }
}
