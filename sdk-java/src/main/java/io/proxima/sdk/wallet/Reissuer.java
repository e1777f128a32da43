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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Signs a transaction again, for the live sequencer that it has tried least. */
record Reissuer(Building building, PrivateKey key) {
  /** Empty if there is none within the limit on fees. */
  Optional<Transaction> reissue(List<Transaction> attempts) {
    Transaction newest = attempts.get(attempts.size() - 1);
    if (Reissue.targetOf(newest).isEmpty() || newest.isSequencer()) {
      return Optional.empty();
    }
    ProximaClient client = building.client();
    List<String> tried =
        attempts.stream()
            .flatMap(attempt -> Reissue.targetOf(attempt).stream())
            .map(ChainId::toHex)
            .toList();
    LedgerTime now = client.getLedgerTime();
    Timestamp time = Timestamp.of(now.slot(), now.tick()).max(newest.timestamp().plusTicks(1));
    building.checkTime(time);
    Amount depositPerByte = client.ledger().storageDepositPerByte();
    return client.stream(Calls.listSequencers())
        .filter(Sequencer::live)
        .filter(other -> !other.minimumFee().isGreaterThan(building.options().maxFee()))
        .sorted(
            Comparator.comparing(
                    (Sequencer other) -> Collections.frequency(tried, other.sequencerId()))
                .thenComparing(Sequencer::minimumFee))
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
