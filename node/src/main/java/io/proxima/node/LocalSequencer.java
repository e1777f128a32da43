package io.proxima.node;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.concurrent.CompletableFuture;

/** The controls of a sequencer that runs in this node. */
public interface LocalSequencer {
  ChainId id();

  SequencerTerms terms();

  /** Applies from the next milestone until the node stops. */
  void setTerms(SequencerTerms terms);

  /**
   * Pays out of the sequencer's chain, exactly once. A withdrawal that the node has not published
   * when it stops is forgotten.
   *
   * @return the milestone that paid, once it is final; fails with IllegalArgumentException if the
   *     amount is dust or would leave less than the smallest sequencer balance
   */
  CompletableFuture<TransactionId> withdraw(Address to, Amount amount);

  /**
   * Asks for a frozen delegation back.
   *
   * @param signature the owner's release request over that output's ID
   * @return fails with IllegalArgumentException unless the output is frozen by this sequencer and
   *     the request is its owner's
   */
  CompletableFuture<Void> requestRelease(OutputId delegation, PublicKey owner, Bytes signature);
}
