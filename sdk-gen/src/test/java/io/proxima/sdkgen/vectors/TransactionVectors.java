package io.proxima.sdkgen.vectors;

import static io.proxima.sdkgen.vectors.Fixture.BOB;
import static io.proxima.sdkgen.vectors.Fixture.LEDGER;
import static io.proxima.sdkgen.vectors.Fixture.ME;
import static io.proxima.sdkgen.vectors.Fixture.SENDER;
import static io.proxima.sdkgen.vectors.Fixture.TARGET;
import static io.proxima.sdkgen.vectors.Fixture.THIEF;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import java.util.List;

/**
 * What a wallet asked for and what a node built: {@code signed} ones, and those to be {@code
 * refused}. A vector with {@code delegation} asks for that, any other for its {@code payments}.
 */
final class TransactionVectors {
  private static final Amount CAP = Amount.prox(1);
  private static final Amount TEN = Amount.prox(10);
  private static final Output PAYMENT = Outputs.address(BOB, TEN, Bytes.fromUtf8("rent"));
  private static final Output CHANGE = Outputs.address(ME, Amount.prox(5));
  private static final Output FEE = fee(TARGET, 500);
  private static final Output DELEGATION = Outputs.delegation(ME, TARGET, TEN, 3, 850);
  private static final ChainId OTHER = Fixture.chain("other");

  private final ArrayNode signed;
  private final ArrayNode refused;
  private final ArrayNode reissued;

  TransactionVectors(ObjectNode vectors) {
    signed = vectors.putArray("signed");
    refused = vectors.putArray("refused");
    reissued = vectors.putArray("reissued");
  }

  void write() {
    honestBuilds();
    tamperedPayments();
    tamperedForms();
    tamperedDelegations();
    reissue("the same fee", 400, List.of(PAYMENT, CHANGE, fee(OTHER, 500)), PAYMENT, CHANGE, FEE);
    Output less = CHANGE.withAmount(Amount.of(4_999_700));
    reissue("a higher fee", 800, List.of(PAYMENT, less, fee(OTHER, 800)), PAYMENT, CHANGE, FEE);
    // The other sequencer is out of reach in these, so the first is tried again.
    reissue("no change for a higher fee", 800, List.of(PAYMENT, FEE), PAYMENT, FEE);
    Output least = CHANGE.withAmount(LEDGER.constants().storageDeposit(CHANGE));
    reissue("change that would be dust", 501, List.of(PAYMENT, least, FEE), PAYMENT, least, FEE);
    long high = CAP.units() + 1;
    reissue("a fee above the cap", high, List.of(PAYMENT, CHANGE, FEE), PAYMENT, CHANGE, FEE);
  }

  private void honestBuilds() {
    ask(sign(signed, "a payment", draft(PAYMENT, CHANGE, FEE)), PAYMENT);
    ask(sign(signed, "no change", draft(PAYMENT, FEE)), PAYMENT);
    ask(sign(signed, "another order", draft(FEE, CHANGE, PAYMENT)), PAYMENT);
    ask(sign(signed, "the highest fee", draft(PAYMENT, fee(TARGET, CAP.units()))), PAYMENT);
    ask(sign(signed, "one payment twice", draft(PAYMENT, PAYMENT, FEE)), PAYMENT, PAYMENT);
    ask(sign(signed, "a payment to oneself", draft(CHANGE, CHANGE, FEE)), CHANGE);
    Output huge = Outputs.address(BOB, Amount.of(9007199254740993L));
    ask(sign(signed, "more than a double holds", draft(huge, CHANGE, FEE)), huge);
    for (String memo : List.of("m".repeat(126), "m".repeat(127), "\u00e9\ud83c\udf31".repeat(42))) {
      Output noted = Outputs.address(BOB, TEN, Bytes.fromUtf8(memo));
      String name = "a memo of " + Bytes.fromUtf8(memo).length() + " bytes";
      ask(sign(signed, name, draft(noted, CHANGE, FEE)), noted);
    }
    ObjectNode delegation = sign(signed, "a delegation", draft(CHANGE, DELEGATION, FEE));
    Transaction transaction = draft(CHANGE, DELEGATION, FEE).build().sign(LEDGER, SENDER);
    ask(delegation, DELEGATION)
        .put("chainId", ChainId.ofOrigin(transaction.id().output(1)).toString());
  }

  private void tamperedPayments() {
    Bytes memo = PAYMENT.memo().orElseThrow();
    Timelock forever = new Timelock(Timestamp.MAX_SLOT);
    refuse("another recipient", draft(Outputs.address(THIEF, TEN, memo), CHANGE, FEE));
    refuse("a larger amount", draft(PAYMENT.withAmount(Amount.of(10_000_001)), CHANGE, FEE));
    refuse("another memo", draft(Outputs.address(BOB, TEN, Bytes.fromUtf8("Rent")), CHANGE, FEE));
    refuse("no memo", draft(Outputs.address(BOB, TEN), CHANGE, FEE));
    refuse("no payment", draft(CHANGE, FEE));
    refuse("the payment twice", draft(PAYMENT, PAYMENT, FEE));
    refuse("a locked payment", draft(PAYMENT.inserting(2, forever), CHANGE, FEE));
    refuse("a further payment", draft(PAYMENT, CHANGE, Outputs.address(THIEF, TEN), FEE));
    refuse("change to another", draft(PAYMENT, Outputs.address(THIEF, TEN), FEE));
    refuse("locked change", draft(PAYMENT, Output.of(TEN, new AddressLock(ME), forever), FEE));
    refuse("change on a chain", draft(PAYMENT, Outputs.chainOrigin(ME, TEN), FEE));
    refuse("delegated change", draft(PAYMENT, DELEGATION, FEE));
    refuse("change in two parts", draft(PAYMENT, CHANGE, CHANGE, FEE));
    refuse("a fee above the cap", draft(PAYMENT, fee(TARGET, CAP.units() + 1)));
    refuse("two fees", draft(PAYMENT, CHANGE, FEE, fee(OTHER, 500)));
    refuse("no fee", draft(PAYMENT, CHANGE));
    refuse("a fee with a constraint", draft(PAYMENT, FEE.inserting(1, forever)));
    refuse("a fee that falls to another", draft(PAYMENT, Outputs.tagAlong(TARGET, THIEF, CAP)));
    refuse("another target than asked", draft(PAYMENT, FEE))
        .put("tagAlongSequencerId", OTHER.toString());
    ask(refusal("one of two equal payments", hex(draft(PAYMENT, CHANGE, FEE))), PAYMENT, PAYMENT);
  }

  private void tamperedForms() {
    refuse("unlock data", draft(PAYMENT, FEE).consume(coin(3), ChainConstraint.END));
    refuse("an endorsement", draft(PAYMENT, FEE).endorse(Fixture.transactionId(7, 9)));
    refuse("a sequencer transaction", draft(PAYMENT, FEE).sequencer());
    refuse("another sender", draft(Fixture.key("thief"), List.of(PAYMENT, FEE)));
    refuse(
        "no input",
        new TransactionBuilder(LEDGER, SENDER.publicKey())
            .produce(PAYMENT)
            .produce(FEE)
            .at(Timestamp.of(7, 50)));
    refuse("the payload of another ledger", draft(PAYMENT, FEE))
        .put(
            "signingPayload",
            draft(PAYMENT, FEE).build().signingPayload(Fixture.hash("x")).toString());
    String honest = hex(draft(PAYMENT, FEE));
    ask(refusal("a newer version", "02" + honest.substring(2)), PAYMENT);
    ask(refusal("a byte too many", honest + "00"), PAYMENT);
    ask(refusal("a byte too few", honest.substring(0, honest.length() - 2)), PAYMENT);
    ask(refusal("nothing", ""), PAYMENT);
    ask(refusal("a fee of 2^63", honest.replace("00000000000001f4", "8000000000000000")), PAYMENT);
  }

  private void tamperedDelegations() {
    refuseDelegation("another owner", Outputs.delegation(THIEF, TARGET, TEN, 3, 850));
    refuseDelegation("another sequencer", Outputs.delegation(ME, OTHER, TEN, 3, 850));
    refuseDelegation("a longer freeze", Outputs.delegation(ME, TARGET, TEN, 4, 850));
    refuseDelegation("a smaller share", Outputs.delegation(ME, TARGET, TEN, 3, 849));
    refuseDelegation("a larger delegation", DELEGATION.withAmount(Amount.prox(11)));
    DelegationLock lock = DELEGATION.delegation().orElseThrow();
    refuseDelegation("frozen already", DELEGATION.with(0, lock.frozen(9999, Amount.ZERO)));
  }

  private void reissue(String name, long otherFee, List<Output> second, Output... first) {
    ObjectNode vector = ask(sign(reissued, name, draft(first)), PAYMENT);
    ArrayNode sequencers = vector.putArray("sequencers");
    sequencer(sequencers, Fixture.chain("dead"), 0, false);
    sequencer(sequencers, TARGET, 500, true);
    sequencer(sequencers, OTHER, otherFee, true);
    vector.putObject("now").put("slot", 11).put("tick", 99);
    Transaction again = draft(SENDER, second).at(Timestamp.of(11, 99)).build().sign(LEDGER, SENDER);
    describe(vector.putObject("second"), again);
  }

  private static void sequencer(ArrayNode list, ChainId id, long fee, boolean live) {
    list.addObject()
        .put("sequencerId", id.toString())
        .put("minimumFee", Long.toString(fee))
        .put("live", live);
  }

  private ObjectNode refuse(String name, TransactionBuilder built) {
    return ask(refusal(name, hex(built)), PAYMENT);
  }

  private void refuseDelegation(String name, Output built) {
    ask(refusal(name, hex(draft(built, CHANGE, FEE))), DELEGATION);
  }

  private ObjectNode refusal(String name, String unsigned) {
    return start(refused, name, unsigned);
  }

  private static ObjectNode sign(ArrayNode list, String name, TransactionBuilder built) {
    UnsignedTransaction unsigned = built.build();
    return describe(start(list, name, hex(built)), unsigned.sign(LEDGER, SENDER));
  }

  private static ObjectNode start(ArrayNode list, String name, String unsigned) {
    byte[] bytes = Bytes.fromHex(unsigned).toArray();
    return list.addObject()
        .put("name", name)
        .put("unsigned", unsigned)
        .put(
            "signingPayload", Sha256.tagged("proxima/tx", LEDGER.id().toArray(), bytes).toString());
  }

  private static ObjectNode describe(ObjectNode vector, Transaction transaction) {
    Output fee =
        transaction.outputs().stream().filter(o -> o.tagAlong().isPresent()).findAny().get();
    return vector
        .put("transaction", Bytes.wrap(transaction.toArray()).toHex())
        .put("transactionId", transaction.id().toString())
        .put("fee", fee.amount().toString());
  }

  private static ObjectNode ask(ObjectNode vector, Output... outputs) {
    for (Output output : outputs) {
      String amount = output.amount().toString();
      if (output.lock() instanceof DelegationLock lock) {
        vector
            .putObject("delegation")
            .put("sequencerId", lock.target().toString())
            .put("amount", amount)
            .put("maxFreezeEpochs", lock.maxEpochs())
            .put("minSharePermille", lock.minShare());
      } else {
        ObjectNode payment = vector.withArrayProperty("payments").addObject();
        payment.put("to", Fixture.text(output.address().orElseThrow())).put("amount", amount);
        output.memo().ifPresent(memo -> payment.put("memo", memo.toUtf8()));
      }
    }
    return vector;
  }

  private static TransactionBuilder draft(Output... outputs) {
    return draft(SENDER, List.of(outputs));
  }

  private static TransactionBuilder draft(PrivateKey sender, List<Output> outputs) {
    TransactionBuilder builder = new TransactionBuilder(LEDGER, sender.publicKey());
    builder.at(Timestamp.of(7, 50)).consume(coin(1)).consume(coin(2));
    outputs.forEach(builder::produce);
    return builder;
  }

  private static IdentifiedOutput coin(int number) {
    return new IdentifiedOutput(Fixture.outputId(2, number), Outputs.address(ME, TEN));
  }

  private static Output fee(ChainId target, long units) {
    return Outputs.tagAlong(target, ME, Amount.of(units));
  }

  private static String hex(TransactionBuilder built) {
    return Bytes.wrap(built.build().toArray()).toHex();
  }
}
