package io.proxima.node.transport;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a peer listens.
 *
 * @param id the ID that it must prove; null accepts whoever answers
 */
public record PeerAddress(String host, int port, @Nullable NodeId id) {
  private static final Pattern NAME = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,252}");
  private static final Pattern BARE_ID = Pattern.compile("(0[xX])?\\p{XDigit}{64}");
  private static final Pattern FORM =
      Pattern.compile("(?:([^@]*)@)?(?:\\[([^\\]]+)]|([^:@/\\[\\]]+))(?::(\\d{1,9}))?");

  public PeerAddress {
    host = host.toLowerCase(Locale.ROOT);
    if (!NAME.matcher(host).matches() && !NetUtil.isValidIpV6Address(host)) {
      throw new IllegalArgumentException("'" + host + "' is no host name or IP address");
    }
    if (port < 1 || port > TransportSettings.MAX_PORT) {
      throw new IllegalArgumentException("a peer's port is from 1 to 65535, not " + port);
    }
  }

  /** Reads {@code [nodeId@]host[:port]}, with an IPv6 address in brackets. */
  public static PeerAddress parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'%s' is no peer address: write host:port or nodeId@host:port, with IPv6 in brackets"
              .formatted(text));
    }
    return new PeerAddress(
        parts.group(2) != null ? parts.group(2) : parts.group(3),
        parts.group(4) != null ? Integer.parseInt(parts.group(4)) : TransportSettings.DEFAULT_PORT,
        parts.group(1) != null ? NodeId.fromHex(parts.group(1)) : null);
  }

  /** Selects addresses by a node ID, by a host and port, or by both. */
  static Predicate<PeerAddress> matching(String text) {
    if (BARE_ID.matcher(text.strip()).matches()) {
      NodeId wanted = NodeId.fromHex(text);
      return address -> wanted.equals(address.id);
    }
    PeerAddress wanted = parse(text);
    return address -> wanted.equals(wanted.id == null ? address.withId(null) : address);
  }

  static PeerAddress of(InetSocketAddress socket, NodeId id) {
    return new PeerAddress(NetUtil.toAddressString(socket.getAddress()), socket.getPort(), id);
  }

  /** The host and port, without the ID. */
  public String endpoint() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  PeerAddress withId(@Nullable NodeId newId) {
    return new PeerAddress(host, port, newId);
  }

  /** Looks the host up, which may block. */
  InetSocketAddress resolve() throws UnknownHostException {
    InetSocketAddress resolved = new InetSocketAddress(host, port);
    if (resolved.isUnresolved()) {
      throw new UnknownHostException("the host " + host + " is unknown");
    }
    return resolved;
  }

  /** Why the node that answered is not the one meant, if it is not. */
  Optional<String> mismatch(NodeId found) {
    return id == null || id.equals(found)
        ? Optional.empty()
        : Optional.of("the node there has the ID " + found + ", not " + id);
  }

  @Override
  public String toString() {
    return id == null ? endpoint() : id + "@" + endpoint();
  }
}
