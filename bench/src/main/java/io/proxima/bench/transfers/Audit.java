package io.proxima.bench.transfers;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.bench.run.Api;
import io.proxima.bench.run.Testnet;
import io.proxima.cli.failure.CommandException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Compares every sender's final balance with what the final payments imply. */
final class Audit {
  private static final int PER_CALL = 1_000;

  private Audit() {}

  static void checkBalances(
      Api api, String prefix, Holders holders, Payments payments, FinalFeed feed) {
    long[] expected =
        IntStream.range(0, holders.senderCount())
            .mapToLong(i -> holders.initialBalance(i).units())
            .toArray();
    for (int payment = 0; payment < payments.count(); payment++) {
      if (feed.finalAt[payment] != 0) {
        expected[payments.sender(payment)] -= Payments.AMOUNT.plus(Testnet.FEE).units();
        expected[payments.recipient(payment)] += Payments.AMOUNT.units();
      }
    }
    for (int from = 0; from < expected.length; from += PER_CALL) {
      List<String> addresses =
          IntStream.range(from, Math.min(expected.length, from + PER_CALL))
              .mapToObj(i -> holders.key(i).address().toBech32(prefix))
              .toList();
      JsonNode balances =
          api.post(
                  "/v1/addresses/balances",
                  Map.of("addresses", addresses, "at", Long.toString(feed.slot())))
              .get("items");
      for (int i = 0; i < addresses.size(); i++) {
        long total = balances.get(i).get("total").asLong();
        if (total != expected[from + i]) {
          throw CommandException.failed(
              "%s has %d, and should have %d"
                  .formatted(addresses.get(i), total, expected[from + i]));
        }
      }
    }
  }
}
