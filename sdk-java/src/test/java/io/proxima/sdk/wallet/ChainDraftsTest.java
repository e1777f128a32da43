package io.proxima.sdk.wallet;

import static io.proxima.sdk.StubNode.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.sdk.StubNode;
import io.proxima.sdk.error.UnsafeTransactionException;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A node cannot misstate which chain a transaction spends, or what is on it. */
class ChainDraftsTest {
  private static final PublicKey SENDER = WalletTest.KEY.publicKey();
  private static final Hash LEDGER = Hash.fromHex(StubNode.VECTORS.at("/ledger/ledgerId").asText());
  private static final Address BUYER = Address.fromHex("b0".repeat(32));
  private static final Output FEE =
      Output.of(
          Amount.of(500), new TagAlongLock(ChainId.fromHex("5e".repeat(32)), SENDER.address()));
  private static final Transaction MAKER = maker(10);
  private static final ChainId CHAIN = MAKER.output(0).chainId().orElseThrow();

  private StubNode node;
  private ChainDrafts chains;

  @BeforeEach
  void start() throws IOException {
    node = new StubNode();
    chains = new Drafts(node.client(), SENDER, SendOptions.DEFAULT).chains();
    shows(MAKER);
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void aHandoverCarriesWhatWasOnTheChainAndNoMore() {
    builds(draft(MAKER.id().output(0), Bytes.EMPTY, handedOver(10), FEE));
    assertThat(chains.transfer(CHAIN, BUYER).outputs()).contains(handedOver(10));

    builds(draft(MAKER.id().output(0), Bytes.EMPTY, handedOver(1000), FEE));
    assertRefused(() -> chains.transfer(CHAIN, BUYER), "lacks an output of 10 PROX");

    shows(maker(1000));
    assertRefused(() -> chains.transfer(CHAIN, BUYER), "does not spend chain");
  }

  @Test
  void anEndIsOfTheChainThatWasNamed() {
    builds(draft(MAKER.id().output(0), ChainConstraint.END, FEE));
    assertThat(chains.end(CHAIN).inputs()).containsExactly(MAKER.id().output(0));

    builds(draft(MAKER.id().output(1), ChainConstraint.END, FEE));
    assertRefused(() -> chains.end(CHAIN), "does not spend chain");
  }

  @Test
  void aTipThatTheNodeWillNotShowIsNotTakenOnTrust() {
    builds(draft(MAKER.id().output(0), Bytes.EMPTY, handedOver(10), FEE));
    node.on(".*/raw", StubNode.problem(404, "not_found", false));

    assertRefused(() -> chains.transfer(CHAIN, BUYER), "longer history");
  }

  @Test
  void aChainInItsFirstOutputEndsWithoutTheTransactionThatMadeIt() {
    builds(draft(MAKER.id().output(0), ChainConstraint.END, FEE));
    node.on(".*/raw", StubNode.problem(404, "not_found", false));

    assertThat(chains.end(CHAIN).inputs()).containsExactly(MAKER.id().output(0));
  }

  @Test
  void aReleaseIsSignedOnlyForAnOutputOfTheDelegationThatWasNamed() {
    Wallet wallet = new Wallet(node.client(), WalletTest.KEY);
    node.on("/v1/delegations/.*", answer("Delegation", "outputId", MAKER.id().output(0).toHex()));
    assertThat(wallet.signRelease(CHAIN).delegation()).isEqualTo(MAKER.id().output(0));

    node.on("/v1/delegations/.*", answer("Delegation", "outputId", MAKER.id().output(1).toHex()));
    assertRefused(() -> wallet.signRelease(CHAIN), "does not spend chain");
  }

  private static void assertRefused(Runnable build, String reason) {
    assertThatThrownBy(build::run)
        .isInstanceOf(UnsafeTransactionException.class)
        .hasMessageContaining(reason);
  }

  private void shows(Transaction maker) {
    node.on(".*/raw", answer("RawTransaction", "transaction", Bytes.of(maker.toArray()).toHex()));
  }

  private void builds(Draft draft) {
    node.on(
        ".*/build/.*",
        answer(
            "BuiltTransaction",
            "unsignedTransaction",
            draft.toHex(),
            "signingPayload",
            draft.signingPayload(LEDGER).toHex()));
  }

  private static Output handedOver(long prox) {
    return Output.of(
        Amount.prox(prox), new AddressLock(BUYER), ChainConstraint.successor(CHAIN, Amount.ZERO));
  }

  /** Starts two chains. */
  private static Transaction maker(long prox) {
    Output origin =
        Output.of(Amount.prox(prox), new AddressLock(SENDER.address()), ChainConstraint.ORIGIN);
    return draft(OutputId.fromHex("00".repeat(33)), Bytes.EMPTY, origin, origin, FEE)
        .sign(LEDGER, WalletTest.KEY);
  }

  private static Draft draft(OutputId input, Bytes unlock, Output... outputs) {
    ByteWriter bytes = new ByteWriter().u8(1).u32(7).u8(0).bytes(SENDER.toArray()).u16(1);
    bytes
        .bytes(input.toArray())
        .u16(unlock.length())
        .bytes(unlock.toArray())
        .u8(0)
        .u16(outputs.length);
    Stream.of(outputs).forEach(output -> bytes.u16(output.size()).bytes(output.toArray()));
    return Draft.parse(Bytes.wrap(bytes.toArray()));
  }
}
