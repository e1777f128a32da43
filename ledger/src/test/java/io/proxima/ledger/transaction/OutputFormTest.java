package io.proxima.ledger.transaction;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;

import io.proxima.ledger.Draft;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.constraint.Constraint;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No output can be produced that the typed views would read otherwise than the scripts do. */
class OutputFormTest {
  private static final String LOCK = "addressLock(0x" + BOB.address() + ")";
  private static final String CHAIN = "chain(nil, u64/0)";
  private static final String TAG_ALONG =
      "tagAlongLock(0x" + WHALE_CHAIN + ", 0x" + ALICE.address() + ")";

  private final TestLedger test = new TestLedger();

  @Test
  void aStandardConstraintCannotHideInAScript() {
    isRefused("chain cannot be called from a script", LOCK, "and(" + CHAIN + ")");
    isRefused("addressLock cannot be called", "or(true, " + LOCK + ")");
  }

  @Test
  void dataThatLooksLikeAStandardConstraintIsOnlyData() {
    producing(LOCK, "or(0x4a0880880000000000000000, 0x" + "4600".repeat(100) + ")").isAccepted();
  }

  @Test
  void argumentsCannotBeComputedOrHaveAnotherWidth() {
    isRefused("each of them plain data", "addressLock(sender)");
    isRefused("each of them plain data", LOCK, "chain(nil, add(0, 0))");
    isRefused("argument 1 must have 8 bytes, not 1", LOCK, "chain(nil, 0)");
    isRefused("an address has 32 bytes, not 2", "addressLock(0xabcd)");
    isRefused("too large", LOCK, "chain(nil, 0x8000000000000000)");
    isRefused("the length of a memo", LOCK, "memo(nil)");
    isRefused("the length of a memo", LOCK, "memo(0x" + "00".repeat(257) + ")");
  }

  @Test
  void eachStandardConstraintHasOnePlace() {
    isRefused("addressLock appears twice", LOCK, LOCK);
    isRefused("memo appears twice", LOCK, "memo(1)", "memo(2)");
    isRefused("chain appears twice", LOCK, CHAIN, CHAIN);
    isRefused("addressLock must be the first", "true", LOCK);
    isRefused("chain must be the second", LOCK, "memo(1)", CHAIN);
    isRefused("chain must be the second", CHAIN);
    isRefused("memo is not a lock", "memo(1)");
    isRefused("sequencer must be the third", LOCK, sequencer("nil"));
  }

  @Test
  void whatASequencerConsumesForOthersCanCarryNothingElse() {
    String delegation = delegation("0, 0, u32/0, u64/0");

    isRefused("tagAlongLock allows no other", TAG_ALONG, "isProduced");
    isRefused("tagAlongLock allows no other", TAG_ALONG, "memo(1)");
    isRefused("delegationLock needs a chain", delegation);
    isRefused("delegationLock needs a chain", delegation, CHAIN, "timelock(u32/9)");
    isRefused("delegationLock needs a chain", delegation, CHAIN, "memo(1)", "isProduced");
    isRefused("stemLock allows no other", source(test.stem().output().lock()), "true");
  }

  @Test
  void someConstraintsNeedOthers() {
    isRefused("sequencer needs an address lock", "true", CHAIN, sequencer("nil"));
    isRefused("sequencer needs an address lock and a chain", LOCK, "true", sequencer("nil"));
    isRefused("immutableData needs a chain", LOCK, "immutableData(1)");
    isRefused(
        "releaseRequest needs a tag-along",
        LOCK,
        source(ReleaseRequest.sign(Hash.ZERO, BOB, test.coin(BOB).id())));
  }

  @Test
  void aValueHasOneSpelling() {
    String low = "00".repeat(32);
    String high = "ff".repeat(32);
    String entry = "00000009" + "0000000000000001" + "0000000000000000";

    isRefused("ascending order", "multisigLock(1, 0x" + high + low + ")");
    isRefused("listed twice", "multisigLock(2, 0x" + low + low + ")");
    isRefused("the threshold must be from 1 to 2", "multisigLock(0, 0x" + low + high + ")");
    isRefused("the threshold must be from 1 to 2", "multisigLock(3, 0x" + low + high + ")");
    isRefused("argument 4 must be from 0 to 2", delegation("3, 0, u32/0, u64/0"), CHAIN);
    isRefused("only a frozen delegation", delegation("0, 0, u32/9, u64/0"), CHAIN);
    isRefused("cannot be compulsory", delegation("0, 1, u32/0, u64/0"), CHAIN);
    isRefused("ascending slots", LOCK, CHAIN, sequencer("0x" + entry + entry));
  }

  @Test
  void aScriptMustParse() {
    for (String bytecode : List.of("85ab", "8080", "43fe")) {
      test.draft(ALICE)
          .consume(test.coin(ALICE))
          .produce(Output.of(FORTUNE, new InlineScript(Bytes.fromHex(bytecode))))
          .isRejected(Rule.OUTPUT_FORM, "output 0");
    }
  }

  private static String delegation(String state) {
    return "delegationLock(0x"
        + BOB.address()
        + ", 0x"
        + WHALE_CHAIN
        + ", 1, u16/900, "
        + state
        + ")";
  }

  private static String sequencer(String frozen) {
    return "sequencer(nil, u64/0, u16/0, 0x" + BOB.publicKey() + ", u32/0, " + frozen + ")";
  }

  private String source(Constraint constraint) {
    return test.ledger.library().decompile(constraint.bytecode());
  }

  private void isRefused(String message, String... constraints) {
    producing(constraints).isRejected(Rule.OUTPUT_FORM, message);
  }

  private Draft producing(String... constraints) {
    List<Bytes> bytecode = Stream.of(constraints).map(test.ledger.library()::compile).toList();
    return test.draft(ALICE).consume(test.coin(ALICE)).produce(Output.of(FORTUNE, bytecode));
  }
}
