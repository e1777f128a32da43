package io.proxima.sdk;

import io.proxima.ledger.value.Hash;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which node to call, and how. Immutable: each {@code with} gives a changed copy. */
public final class ClientSettings {
  public static final String DEFAULT_URL = "http://127.0.0.1:8640";

  private final String url;
  private Duration timeout = Duration.ofSeconds(30);
  private int retries = 3;
  private @Nullable String apiKey;
  private @Nullable String adminToken;
  private @Nullable Hash ledgerId;
  private @Nullable Double theta;

  private ClientSettings(String url) {
    this.url = url;
  }

  /** For the node at a base URL such as {@value #DEFAULT_URL}. */
  public static ClientSettings of(String url) {
    String base = url.strip().replaceAll("/+$", "");
    if (!isNodeUrl(base)) {
      throw new IllegalArgumentException(
          "a node's URL looks like " + DEFAULT_URL + ", with no user, query or fragment");
    }
    return new ClientSettings(base);
  }

  /** How long a node may take to answer, beyond any wait that the call asks for. */
  public ClientSettings withTimeout(Duration timeout) {
    require(!timeout.isNegative() && !timeout.isZero(), "the time-out must be positive");
    return changed(copy -> copy.timeout = timeout);
  }

  /** How often a failed call is sent again, where that is safe. */
  public ClientSettings withRetries(int retries) {
    require(retries >= 0, "the number of retries cannot be negative");
    return changed(copy -> copy.retries = retries);
  }

  public ClientSettings withApiKey(String apiKey) {
    return changed(copy -> copy.apiKey = credential(apiKey));
  }

  /** It is sent with administrative calls alone. */
  public ClientSettings withAdminToken(String adminToken) {
    return changed(copy -> copy.adminToken = credential(adminToken));
  }

  /** The only ledger to sign for. Without it, the node's word is taken. */
  public ClientSettings withLedgerId(Hash ledgerId) {
    return changed(copy -> copy.ledgerId = ledgerId);
  }

  /** The share of the supply at which waits take a transaction as final. The default is 2/3. */
  public ClientSettings withTheta(double theta) {
    require(theta > 0.5 && theta < 1, "theta must be above 0.5 and below 1");
    return changed(copy -> copy.theta = theta);
  }

  /** Without a slash at the end. */
  public String url() {
    return url;
  }

  public Duration timeout() {
    return timeout;
  }

  public Optional<String> apiKey() {
    return Optional.ofNullable(apiKey);
  }

  /** Null for the node's default. */
  public @Nullable Double theta() {
    return theta;
  }

  int retries() {
    return retries;
  }

  Optional<String> adminToken() {
    return Optional.ofNullable(adminToken);
  }

  Optional<Hash> ledgerId() {
    return Optional.ofNullable(ledgerId);
  }

  private ClientSettings changed(Consumer<ClientSettings> change) {
    ClientSettings copy = new ClientSettings(url);
    copy.timeout = timeout;
    copy.retries = retries;
    copy.apiKey = apiKey;
    copy.adminToken = adminToken;
    copy.ledgerId = ledgerId;
    copy.theta = theta;
    change.accept(copy);
    return copy;
  }

  private static boolean isNodeUrl(String text) {
    try {
      return text.matches("https?://[^@?#]+") && new URI(text).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** The JDK would refuse a bad header too, but quote the secret. */
  private static String credential(String text) {
    require(text.strip().matches("[ -~]+"), "an API key or token must be printable ASCII");
    return text.strip();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
