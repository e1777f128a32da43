package io.proxima.bench.transfers;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.bench.run.Api;
import io.proxima.cli.failure.CommandException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;

/** Submits batches over HTTP. */
final class Submitter {
  private Submitter() {}

  /** Returns the positions of those refused for now; any other refusal ends the benchmark. */
  static BitSet submit(Api api, List<byte[]> hexTransactions) {
    ByteArrayOutputStream body =
        new ByteArrayOutputStream(hexTransactions.size() * (hexTransactions.get(0).length + 8));
    String separator = "{\"transactions\":[\"";
    for (byte[] hex : hexTransactions) {
      body.writeBytes(separator.getBytes(StandardCharsets.US_ASCII));
      body.writeBytes(hex);
      separator = "\",\"";
    }
    body.writeBytes("\"]}".getBytes(StandardCharsets.US_ASCII));

    Api.Reply reply = api.send("/v1/transactions/batch", body.toByteArray());
    JsonNode answer = reply.json();
    BitSet refused = new BitSet();
    for (int i = 0; i < hexTransactions.size(); i++) {
      JsonNode problem = reply.status() == 200 ? answer.get("items").get(i).get("error") : answer;
      if (problem != null && !problem.path("retryable").asBoolean()) {
        throw CommandException.failed("the node refused a transaction for good: " + problem);
      }
      refused.set(i, problem != null);
    }
    return refused;
  }
}
