package io.proxima.node.simulation;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import java.util.Collections;
import java.util.List;

/** A simulated user with one output. */
public record Wallet(Ledger ledger, PrivateKey key, IdentifiedOutput output) {
  /** A payment of everything to itself, with a tag-along for a sequencer. */
  public Transaction pay(ChainId sequencer, Amount fee, Timestamp notBefore) {
    TransactionBuilder builder = new TransactionBuilder(ledger, key.publicKey()).consume(output);
    return builder
        .at(Collections.max(List.of(notBefore, builder.earliest())))
        .produce(Outputs.address(key.address(), output.amount().minus(fee)))
        .produce(Outputs.tagAlong(sequencer, key.address(), fee))
        .build()
        .sign(ledger, key);
  }

  /** The wallet once such a payment is made. */
  public Wallet after(Transaction payment) {
    return new Wallet(ledger, key, payment.identifiedOutputs().get(0));
  }
}
