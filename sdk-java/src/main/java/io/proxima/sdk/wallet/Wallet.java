package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.model.Balance;
import io.proxima.sdk.model.RequestFundsRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One key's funds. The node builds each transaction; it is decoded and held against the request
 * here before it is signed. Thread-safe: keep one for a key, so that payments take turns and do not
 * reach for the same outputs.
 */
public final class Wallet {
  private final ProximaClient client;
  private final PrivateKey key;
  private final Building building;

  public Wallet(ProximaClient client, PrivateKey key) {
    this(client, key, SendOptions.DEFAULT);
  }

  public Wallet(ProximaClient client, PrivateKey key, SendOptions options) {
    this.client = client;
    this.key = key;
    this.building = new Building(client, key.publicKey(), options);
  }

  public String address() {
    return client.format(key.address());
  }

  public Balance balance() {
    return client.getBalance(address());
  }

  /** Asks a devnet's faucet. */
  public TransactionId requestFunds(Amount amount) {
    RequestFundsRequest request =
        RequestFundsRequest.builder().address(address()).amount(amount).build();
    return TransactionId.fromHex(client.requestFunds(request).transactionId());
  }

  public Delivery transfer(String to, Amount amount) {
    return transfer(to, amount, "");
  }

  public Delivery transfer(String to, Amount amount, String memo) {
    return transfer(List.of(new Payment(client.parseAddress(to), amount, memo)));
  }

  /** All in one transaction. */
  public Delivery transfer(List<Payment> payments) {
    return send(drafts -> drafts.transfer(payments));
  }

  /** Once it is final, {@link #chainOf} gives the delegation's ID. */
  public Delivery delegate(ChainId sequencerId, Amount amount) {
    return send(drafts -> drafts.delegations().create(DelegationTerms.of(sequencerId), amount));
  }

  /**
   * The owner's wish to end a delegation's present freeze, for {@link
   * DelegationDrafts#requestRelease}.
   */
  public ReleaseRequest signRelease(ChainId delegation) {
    OutputId tip = OutputId.fromHex(client.getDelegation(delegation.toHex()).outputId());
    building.outputOf(delegation, tip);
    return ReleaseRequest.sign(building.ledgerId(), key, tip);
  }

  /** The chain or delegation that a transaction starts or moves on. A re-issue starts another. */
  public static Optional<ChainId> chainOf(Transaction transaction) {
    return transaction.identifiedOutputs().stream()
        .flatMap(output -> output.chainId().stream())
        .findFirst();
  }

  /** Builds, signs and submits anything that {@link Drafts} can make. */
  public Delivery send(Function<Drafts, Draft> build) {
    return send(build, unused -> {});
  }

  /**
   * The same for payments that must survive a crash.
   *
   * @param recorder gets each signed transaction, re-issues too, before any node does. Store it
   *     durably, or throw to keep it from being sent.
   */
  public synchronized Delivery send(Function<Drafts, Draft> build, Consumer<Transaction> recorder) {
    Draft draft = build.apply(new Drafts(client, key.publicKey(), building.options()));
    Transaction signed = draft.sign(building.ledgerId(), key);
    recorder.accept(signed);
    return resume(List.of(signed), recorder).start();
  }

  /** Takes up what a recorder stored, oldest first. Nothing is sent until you wait for it. */
  public Delivery resume(List<Transaction> attempts, Consumer<Transaction> recorder) {
    if (!attempts.stream().allMatch(this::isOwn)) {
      throw new IllegalArgumentException(
          "a transaction was not signed by this key for this ledger");
    }
    return new Delivery(client, attempts, new Reissuer(building, key), recorder);
  }

  /** A re-issue signs the same outputs again, so they must be ones that this key agreed to. */
  private boolean isOwn(Transaction attempt) {
    return attempt.senderKey().equals(key.publicKey())
        && new Cosignature(key.publicKey(), attempt.signature())
            .signs(attempt.signingPayload(building.ledgerId()), SignatureRule.PORTABLE);
  }
}
