package io.proxima.ledger.transaction;

import static io.proxima.ledger.TestLedger.ALICE;
import static io.proxima.ledger.TestLedger.BOB;
import static io.proxima.ledger.TestLedger.CAROL;
import static io.proxima.ledger.TestLedger.FEE;
import static io.proxima.ledger.TestLedger.FORTUNE;
import static io.proxima.ledger.TestLedger.WHALE_CHAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.Manual;
import io.proxima.ledger.TestLedger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.Constraint;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.FrozenCoverage;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.ImmutableData;
import io.proxima.ledger.constraint.InlineScript;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.constraint.SequencerConstraint;
import io.proxima.ledger.constraint.StandardConstraint;
import io.proxima.ledger.constraint.StemLock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.script.ScriptContext;
import io.proxima.ledger.validation.InvalidTransactionException;
import io.proxima.ledger.validation.Rule;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final Manual PROTOCOL = Manual.page("protocol.md");
  private static final Address SOMEONE = Address.fromHex("bb".repeat(32));

  /** One of each, in the order of {@link StandardConstraint}. */
  private static final List<Constraint> SAMPLES =
      List.of(
          new AddressLock(SOMEONE),
          new ChainLock(WHALE_CHAIN),
          new StemLock(FEE, FORTUNE, FORTUNE, Hash.ZERO, Bytes.wrap(new byte[64])),
          new TagAlongLock(WHALE_CHAIN, SOMEONE),
          DelegationLock.armed(SOMEONE, WHALE_CHAIN, 12, 900).frozen(77, FEE),
          new DeadlineLock(SOMEONE, ALICE.address(), 5),
          new HashTimelock(SOMEONE, ALICE.address(), 5, Hash.ZERO),
          new MultisigLock(2, List.of(SOMEONE, ALICE.address(), BOB.address(), CAROL.address())),
          ChainConstraint.successor(WHALE_CHAIN, FEE),
          new SequencerConstraint(
              "s",
              FEE,
              100,
              ALICE.publicKey(),
              3,
              new FrozenCoverage(List.of(new FrozenCoverage.Entry(9, FORTUNE, FEE)))),
          new Timelock(5),
          new Memo(Bytes.fromUtf8("rent")),
          new ImmutableData(Bytes.wrap(new byte[127])),
          ReleaseRequest.sign(Hash.ZERO, ALICE, Genesis.outputId(3)));

  /** The page's bytes were computed from its text by a separate program. */
  @Test
  void theDocumentedTransactionIsBuiltByteForByte() {
    Ledger ledger =
        Ledger.of(
            Hash.fromHex("11".repeat(32)),
            Instant.EPOCH,
            Constants.defaults(),
            StandardLibrary.source());
    PrivateKey key = PrivateKey.fromSeed(Bytes.fromHex("01".repeat(32)).toArray());
    IdentifiedOutput coin =
        new IdentifiedOutput(Genesis.outputId(1), Outputs.address(key.address(), Amount.prox(10)));

    Transaction built =
        new WalletBuilder(
                ledger,
                key.publicKey(),
                List.of(coin),
                new TagAlong(Genesis.chainId(0), FEE),
                Timestamp.of(7, 50))
            .pay(SOMEONE, Amount.parseProx("9.9995"), Bytes.fromUtf8("rent"))
            .build()
            .sign(ledger, key);

    assertThat(built.toArray()).isEqualTo(documentedTransaction());
    assertThat(PROTOCOL.row("Sender's address")).containsExactly(key.address().toBech32("prx"));
    assertThat(PROTOCOL.row("Signed bytes"))
        .containsExactly(built.signingPayload(ledger.id()).toHex());
    assertThat(PROTOCOL.text()).contains("| Transaction ID | `" + built.id() + "` |");
    assertThat(new TransactionValidator(ledger).validate(built, List.of(coin.output())).id())
        .isEqualTo(built.id());
  }

  @Test
  void eachStandardConstraintHasItsDocumentedPrefixAndIsWhatTheCompilerMakes() {
    Library<ScriptContext> library = new TestLedger().ledger.library();
    for (StandardConstraint kind : StandardConstraint.values()) {
      Constraint sample = SAMPLES.get(kind.ordinal());
      Bytes bytecode = sample.bytecode();

      assertThat(PROTOCOL.row(bytecode.toHex().substring(0, 4))).startsWith(kind.functionName());
      assertThat(Constraint.decode(bytecode.toArray())).isEqualTo(sample);
      assertThat(library.decompile(bytecode)).startsWith(kind.functionName() + "(");
      assertThat(library.compile(library.decompile(bytecode))).isEqualTo(bytecode);
    }
  }

  @Test
  void aDelegationHasTheDocumentedLayout() {
    assertThat(SAMPLES.get(4).bytecode().toHex())
        .isEqualTo(
            "6204a0"
                + SOMEONE
                + "a0"
                + WHALE_CHAIN
                + "810c"
                + "820384"
                + "8101"
                + "8100"
                + "840000004d"
                + "8800000000000001f4");
  }

  @Property(seed = "3", tries = 1000)
  void damagedBytesAreRefusedOrAreTheOnlyEncodingOfWhatTheySay(@ForAll long seed) {
    byte[] bytes = damage(documentedTransaction(), new Random(seed));
    Transaction parsed;
    try {
      parsed = Transaction.parse(bytes);
    } catch (InvalidTransactionException e) {
      assertThat(e.rule()).isEqualTo(Rule.MALFORMED);
      return;
    }
    Ledger ledger =
        Ledger.of(Hash.ZERO, Instant.EPOCH, Constants.defaults(), StandardLibrary.source());
    TransactionBuilder again =
        new TransactionBuilder(ledger, parsed.senderKey()).at(parsed.timestamp());
    for (int i = 0; i < parsed.inputs().size(); i++) {
      again.consume(
          new IdentifiedOutput(parsed.inputs().get(i), Outputs.address(SOMEONE, FEE)),
          parsed.unlockData(i));
    }
    parsed.endorsements().forEach(again::endorse);
    parsed
        .outputs()
        .forEach(output -> again.produce(Output.of(output.amount(), output.constraints())));
    UnsignedTransaction unsigned = (parsed.isSequencer() ? again.sequencer() : again).build();

    assertThat(unsigned.withSignature(parsed.signature()).toArray()).isEqualTo(bytes);
    assertThat(again.size()).isEqualTo(bytes.length);
  }

  @Property(seed = "4", tries = 1500)
  void aDamagedConstraintIsReadAsExactlyItsBytesAndNoViewThrows(@ForAll long seed) {
    Random random = new Random(seed);
    Bytes damaged =
        Bytes.wrap(
            damage(SAMPLES.get(random.nextInt(SAMPLES.size())).bytecode().toArray(), random));
    Output output = Output.of(FEE, List.of(damaged, damaged, damaged));

    assertThat(Constraint.decode(damaged.toArray()).bytecode()).isEqualTo(damaged);
    assertThat(output.lock().bytecode()).isEqualTo(damaged);
    assertThat(
            Stream.of(
                    output.address(),
                    output.stem(),
                    output.tagAlong(),
                    output.delegation(),
                    output.chain(),
                    output.sequencer(),
                    output.memo(),
                    output.timelock(),
                    output.immutableData(),
                    output.releaseRequest())
                .filter(Optional::isPresent))
        .hasSize(
            Constraint.decode(damaged.toArray()) instanceof InlineScript ? 0 : viewsOf(damaged));
  }

  @Test
  void everyTruncationAndAnyOtherVersionIsMalformed() {
    byte[] bytes = documentedTransaction();
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> Transaction.parse(cut)).hasMessageContaining("ends early");
    }
    assertThatThrownBy(() -> Transaction.parse(Arrays.copyOf(bytes, bytes.length + 1)))
        .hasMessageContaining("unexpected bytes");
    bytes[0] = 2;
    assertThatThrownBy(() -> Transaction.parse(bytes)).hasMessageContaining("version 2 is unknown");
  }

  /** These locks are reached only through {@link Output#lock}. */
  private static int viewsOf(Bytes bytecode) {
    Set<Class<?>> withoutView =
        Set.of(ChainLock.class, DeadlineLock.class, HashTimelock.class, MultisigLock.class);
    return withoutView.contains(Constraint.decode(bytecode.toArray()).getClass()) ? 0 : 1;
  }

  private static byte[] documentedTransaction() {
    String hex = PROTOCOL.blocks("text").get(0).replaceAll("(?m)^\\S+", "").replaceAll("\\s", "");
    return Bytes.fromHex(hex).toArray();
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(bytes, at + 1 + random.nextInt(4));
    }
    bytes[at] ^= (byte) (1 << random.nextInt(8));
    return bytes;
  }
}
