package io.proxima.examples;

import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.sdk.Feed;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.model.FeedEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Credits final deposits, each exactly once: {@code NODE_URL BOOKS_FILE ADDRESS...}. */
public final class DepositWatcher {
  private static final double THETA = 0.75;

  /** What you would keep in a database: the credits, and the cursor that they reach up to. */
  public record Books(String cursor, Map<String, Amount> credits) {}

  private DepositWatcher() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 3) {
      System.err.println("usage: DepositWatcher NODE_URL BOOKS_FILE ADDRESS...");
      System.exit(2);
    }
    ProximaClient client = new ProximaClient(arguments[0]);
    Path file = Path.of(arguments[1]);
    List<String> ours =
        Stream.of(arguments).skip(2).map(client::parseAddress).map(client::format).toList();
    Calls.GetFeed call = Calls.getFeed().finalOnly(true).theta(THETA).addresses(ours);
    if (!Files.exists(file)) {
      save(new Books(client.send(call).nextCursor(), Map.of()), file);
    }
    Books books = Json.read(Files.readString(file), Books.class);
    Feed feed = client.feed(call.cursor(books.cursor()));
    System.out.println("Watching");
    for (FeedEvent event : feed) {
      if (!event.type().equals("apply")) {
        throw new IllegalStateException("a final branch was undone: stop all withdrawals");
      }
      Map<String, Amount> deposits = deposits(event, ours);
      deposits.forEach((account, amount) -> books.credits().merge(account, amount, Amount::plus));
      save(new Books(event.cursor(), books.credits()), file);
      deposits.forEach(
          (account, amount) -> System.out.println(amount.toProx() + " PROX for " + account));
    }
  }

  /** By account: the address, and the memo if there is one. */
  private static Map<String, Amount> deposits(FeedEvent event, List<String> ours) {
    Map<String, Amount> deposits = new TreeMap<>();
    for (var transaction : event.transactions()) {
      for (var output : transaction.outputs()) {
        // With any condition but a memo, the tokens might not be yours to spend.
        boolean plain = Output.parse(Bytes.fromHex(output.bytes()).toArray()).isPlain();
        // What your own keys sign is change or a sweep, and no new money.
        if (plain && ours.contains(output.owner()) && !ours.contains(transaction.sender())) {
          String account =
              output.owner() + (output.memo() == null ? "" : " " + Json.write(output.memo()));
          deposits.merge(account, output.amount(), Amount::plus);
        }
      }
    }
    return deposits;
  }

  /** Credits and cursor change together or not at all. */
  private static void save(Books books, Path file) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.deleteIfExists(draft);
    Files.writeString(
        draft, Json.write(books), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
