package io.proxima.bench.transfers;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.bench.run.Api;
import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.value.TransactionId;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Follows the feed of final branches, which alone decides what counts. */
final class FinalFeed {
  /** By payment: when the feed reported it, in epoch milliseconds, or 0. */
  final long[] finalAt;

  /** For each final branch's slot, how many of the payments it added. */
  final NavigableMap<Long, Integer> paymentsBySlot = new TreeMap<>();

  private final Api api;
  private final Payments payments;
  private String cursor;
  private long slot;

  FinalFeed(Api api, Payments payments) {
    this.api = api;
    this.payments = payments;
    this.finalAt = new long[payments.count()];
    this.cursor = api.get("/v1/feed?finalOnly=true&idsOnly=true").get("nextCursor").asText();
  }

  /** The last slot that is reported whole. */
  long slot() {
    return slot;
  }

  /** How many payments the branches up to that slot added. */
  int count() {
    return paymentsBySlot.headMap(slot, true).values().stream().mapToInt(added -> added).sum();
  }

  void readPage() {
    JsonNode page =
        api.get(
            "/v1/feed?finalOnly=true&idsOnly=true&limit=1000&timeoutSeconds=1&cursor=" + cursor);
    cursor = page.get("nextCursor").asText();
    long now = System.currentTimeMillis();
    for (JsonNode event : page.get("items")) {
      if (!event.get("type").asText().equals("apply")) {
        throw CommandException.failed("a final branch was reverted: " + event.get("branch"));
      }
      int count = 0;
      for (JsonNode id : event.path("transactionIds")) {
        int payment = payments.numberOf(TransactionId.fromHex(id.asText()));
        if (payment >= 0) {
          finalAt[payment] = now;
          count++;
        }
      }
      long branchSlot = event.get("branch").get("slot").asLong();
      paymentsBySlot.merge(branchSlot, count, Integer::sum);
      slot = event.get("lastPart").asBoolean() ? branchSlot : slot;
    }
  }
}
