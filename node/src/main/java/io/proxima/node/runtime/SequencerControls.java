package io.proxima.node.runtime;

import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.LocalSequencer;
import io.proxima.node.SequencerTerms;
import io.proxima.node.sequencer.Sequencer;
import java.util.concurrent.CompletableFuture;

/** Carries an operator's requests to a sequencer on the core's thread. */
record SequencerControls(Sequencer sequencer, CoreThread core) implements LocalSequencer {
  @Override
  public ChainId id() {
    return sequencer.id();
  }

  @Override
  public SequencerTerms terms() {
    return sequencer.terms();
  }

  @Override
  public void setTerms(SequencerTerms terms) {
    sequencer.setTerms(terms);
  }

  @Override
  public CompletableFuture<TransactionId> withdraw(Address to, Amount amount) {
    return core.ask(answer -> sequencer.withdraw(to, amount, answer));
  }

  @Override
  public CompletableFuture<Void> requestRelease(
      OutputId delegation, PublicKey owner, Bytes signature) {
    return core.ask(
        answer -> {
          sequencer.requestRelease(
              new ReleaseRequest(delegation, new Cosignature(owner, signature)));
          answer.complete(null);
        });
  }
}
