package io.proxima.sdk.wallet;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.LedgerTime;
import io.proxima.sdk.model.Sequencer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a live sequencer that a transaction has not tried, and signs it again for that one. */
record Reissuer(Building building, PrivateKey key) {
  /** Empty if there is none left within the limit on fees. */
  Optional<Transaction> reissue(List<Transaction> attempts) {
    Transaction newest = attempts.get(attempts.size() - 1);
    if (Reissue.targetOf(newest).isEmpty() || newest.isSequencer()) {
      return Optional.empty();
    }
    ProximaClient client = building.client();
    Set<ChainId> tried =
        attempts.stream()
            .flatMap(attempt -> Reissue.targetOf(attempt).stream())
            .collect(Collectors.toSet());
    LedgerTime now = client.getLedgerTime();
    Timestamp time = Timestamp.of(now.slot(), now.tick()).max(newest.timestamp().plusTicks(1));
    building.checkTime(time);
    Amount depositPerByte = client.ledger().storageDepositPerByte();
    return client.stream(Calls.listSequencers())
        .filter(other -> other.live() && !tried.contains(ChainId.fromHex(other.sequencerId())))
        .filter(other -> !other.minimumFee().isGreaterThan(building.options().maxFee()))
        .sorted(Comparator.comparing(Sequencer::minimumFee))
        .flatMap(
            other ->
                Reissue.of(
                    newest,
                    time,
                    ChainId.fromHex(other.sequencerId()),
                    other.minimumFee(),
                    depositPerByte)
                    .stream())
        .findFirst()
        .map(draft -> draft.sign(building.ledgerId(), key));
  }
}
