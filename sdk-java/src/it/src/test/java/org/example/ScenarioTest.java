package org.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.proof.InvalidProofException;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.BatchAnswers;
import io.proxima.sdk.Feed;
import io.proxima.sdk.Proofs;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.model.OutputProof;
import io.proxima.sdk.wallet.Delivery;
import io.proxima.sdk.wallet.Payment;
import io.proxima.sdk.wallet.Wallet;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The scenario that every SDK runs against a devnet. */
class ScenarioTest {
  private final ProximaClient client = new ProximaClient(System.getenv("DEVNET_URL"));
  private final PrivateKey key = PrivateKey.generate(new SecureRandom());
  private final Wallet alice = new Wallet(client, key);
  private final String bob = client.format(PrivateKey.generate(new SecureRandom()).address());

  @Test
  void fromTheFaucetToAProvenPayment() {
    client.waitForFinality(alice.requestFunds(Amount.prox(1000)));
    Feed feed = client.feed(Calls.getFeed().finalOnly(true).addresses(List.of(bob)));
    Payment payment = new Payment(client.parseAddress(bob), Amount.prox(10), "rent");
    Transaction paid = alice.transfer(List.of(payment, payment, payment)).waitForFinality();

    assertThat(client.stream(Calls.listAddressOutputs(bob).limit(2))).hasSize(3);
    assertThat(
            Stream.generate(feed::next)
                .flatMap(event -> event.transactions().stream())
                .findFirst()
                .orElseThrow()
                .id())
        .isEqualTo(paid.id().toHex());
    checkProofs(paid, payment);
    checkErrors();
    checkDelegation();
    checkReissue();
  }

  private void checkProofs(Transaction paid, Payment payment) {
    OutputId id = paid.id().output(paid.outputs().indexOf(payment.toOutput()));
    OutputProof unspent = client.getOutputProof(id.toHex());
    var included = client.getTransactionProof(paid.id().toHex());

    assertThat(Proofs.verifyOutput(unspent, rootOf(unspent.branchId()), id))
        .contains(payment.toOutput());
    assertThat(Proofs.verifyTransaction(included, rootOf(included.branchId()), paid.id())).isTrue();
    assertThatThrownBy(() -> Proofs.verifyOutput(unspent, Hash.ZERO, id))
        .isInstanceOf(InvalidProofException.class);
  }

  private void checkErrors() {
    assertThatThrownBy(() -> alice.transfer(bob, Amount.prox(5000)))
        .isInstanceOfSatisfying(
            ApiException.class, e -> assertThat(e.code()).isEqualTo("insufficient_funds"));
    assertThatThrownBy(() -> new Wallet(faulty("tampering"), key).transfer(bob, Amount.prox(5)))
        .isInstanceOf(UnsafeTransactionException.class);

    Calls.GetBalance right = Calls.getBalance(bob);
    Calls.GetBalance wrong = Calls.getBalance("prxd1typo");
    BatchAnswers answers = client.batch(List.of(right, wrong));
    assertThat(answers.get(right).total()).isEqualTo(Amount.prox(30));
    assertThatThrownBy(() -> answers.get(wrong)).isInstanceOf(ApiException.class);
  }

  private void checkDelegation() {
    ChainId sequencer = ChainId.fromHex(client.rpc().listSequencers().items().get(0).sequencerId());
    ChainId id =
        Wallet.chainOf(alice.delegate(sequencer, Amount.prox(500)).waitForFinality()).orElseThrow();

    assertThat(client.getDelegation(id.toHex()).owner()).isEqualTo(alice.address());
    assertThat(faulty("newer").getDelegation(id.toHex()).state()).isEqualTo("not_invented_yet");
  }

  private void checkReissue() {
    Delivery delivery = new Wallet(faulty("dead-target"), key).transfer(bob, Amount.prox(5));
    TransactionId first = delivery.transaction().id();

    assertThat(delivery.waitForFinality().id()).isNotEqualTo(first);
    assertThat(client.getTransactionStatus(first.toHex()).status()).isEqualTo("conflicted");
    assertThat(client.getBalance(bob).total()).isEqualTo(Amount.prox(35));
  }

  private Hash rootOf(String branch) {
    return Hash.fromHex(client.getBranch(branch).stateRoot());
  }

  private static ProximaClient faulty(String fault) {
    return new ProximaClient(System.getenv("FAULTY_URL") + "/" + fault + "/java");
  }
}
