package io.proxima.sdk;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Listing;
import io.proxima.sdk.api.Operations;
import io.proxima.sdk.error.TransactionFailedException;
import io.proxima.sdk.error.UnsafeTransactionException;
import io.proxima.sdk.model.Ledger;
import io.proxima.sdk.model.TransactionStatus;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node's API. Calls block, and fail with a {@link ProximaException}. Thread-safe: share one.
 *
 * <pre>
 * client.getBalance(address);
 * client.send(Calls.getBalance(address).at("final"));
 * </pre>
 */
public final class ProximaClient implements Operations {
  /** How long a wait for finality lasts unless told otherwise. */
  public static final Duration DEFAULT_WAIT = Duration.ofMinutes(5);

  private static final int LONGEST_POLL_SECONDS = 20;

  private final ClientSettings settings;
  private final Transport transport;
  private volatile @Nullable Ledger ledger;

  public ProximaClient(String url) {
    this(ClientSettings.of(url));
  }

  public ProximaClient(ClientSettings settings) {
    this.settings = settings;
    this.transport = new Transport(settings);
  }

  public ClientSettings settings() {
    return settings;
  }

  public HttpClient httpClient() {
    return transport.http();
  }

  @Override
  public <T> T send(Call<T> call) {
    return transport.rest(call);
  }

  /** The same operations over JSON-RPC. */
  public Operations rpc() {
    return new Operations() {
      @Override
      public <T> T send(Call<T> call) {
        return batch(List.of(call)).get(call);
      }
    };
  }

  /** Sends the calls as one JSON-RPC batch. Each succeeds or fails by itself. */
  public BatchAnswers batch(List<? extends Call<?>> calls) {
    return BatchAnswers.fetch(transport, calls);
  }

  /** Every item of a list, all at one branch. Pages are fetched as the stream reaches them. */
  public <P, T> Stream<T> stream(Listing<P, T> listing) {
    return Pages.stream(this, listing);
  }

  /** Follows the feed from where the call says, or from now. */
  public Feed feed(Calls.GetFeed call) {
    return new Feed(this, call);
  }

  /** The node's ledger, fetched once. It must be the one that the settings name, if they do. */
  public Ledger ledger() {
    Ledger known = ledger;
    if (known == null) {
      known = getLedger();
      Hash id = Hash.fromHex(known.ledgerId());
      if (!settings.ledgerId().orElse(id).equals(id)) {
        throw new UnsafeTransactionException(
            "the node follows ledger %s, not %s".formatted(id, settings.ledgerId().orElseThrow()));
      }
      ledger = known;
    }
    return known;
  }

  /**
   * Reads an address of this ledger. The message of a refusal tells a typo from another ledger's.
   */
  public Address parseAddress(String text) {
    return Address.parse(text, ledger().addressPrefix());
  }

  public String format(Address address) {
    return address.toBech32(ledger().addressPrefix());
  }

  public TransactionStatus waitForFinality(TransactionId id) {
    return waitForFinality(id, DEFAULT_WAIT);
  }

  /**
   * Waits for anybody's transaction, through outages of the node. For your own, prefer the {@code
   * Delivery} that the wallet gave you, which also helps it along.
   *
   * @throws TransactionFailedException if it never will be final
   * @throws OutcomeUnknownException if the time runs out
   */
  public TransactionStatus waitForFinality(TransactionId id, Duration timeout) {
    Calls.GetTransactionStatus call =
        Calls.getTransactionStatus(id.toHex()).theta(settings.theta()).waitFor("final");
    return Waiting.until(
        timeout,
        () -> List.of(id),
        left -> {
          int seconds = (int) Math.min(LONGEST_POLL_SECONDS, left.toSeconds() + 1);
          TransactionStatus answer = send(call.timeoutSeconds(seconds));
          return switch (answer.status()) {
            case "final" -> Optional.of(answer);
            case "conflicted", "expired" ->
                throw new TransactionFailedException(id, answer.status());
            default -> Optional.empty();
          };
        });
  }
}
