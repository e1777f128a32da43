package io.proxima.node.transport;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.proxima.ledger.value.Bytes;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** From where an IP address can be reached, narrowest first. */
enum Scope {
  /** Never a peer's listening address: multicast, link-local, reserved, or a tunnel to IPv4. */
  NONE,
  LOOPBACK,
  PRIVATE,
  PUBLIC;

  private static final List<IpSubnetFilterRule> PRIVATE_RANGES =
      ranges("10.0.0.0/8", "100.64.0.0/10", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7");
  private static final List<IpSubnetFilterRule> SPECIAL_RANGES =
      ranges(
          "0.0.0.0/8",
          "169.254.0.0/16",
          "192.0.0.0/24",
          "198.18.0.0/15",
          "224.0.0.0/3",
          "2001::/32",
          "2002::/16");
  private static final List<IpSubnetFilterRule> GLOBAL_IPV6 = ranges("2000::/3");

  static Scope of(InetAddress address) {
    if (address.isLoopbackAddress()) {
      return LOOPBACK;
    }
    if (within(PRIVATE_RANGES, address)) {
      return PRIVATE;
    }
    boolean unicast = address instanceof Inet4Address || within(GLOBAL_IPV6, address);
    return unicast && !within(SPECIAL_RANGES, address) ? PUBLIC : NONE;
  }

  /**
   * Whether an address may be told to, or learnt from, a peer of this scope. A peer must not steer
   * a node to services that it cannot reach itself.
   */
  boolean mayKnow(InetSocketAddress address) {
    return this != NONE
        && address.getPort() >= 1024
        && of(address.getAddress()).compareTo(this) >= 0;
  }

  /**
   * What one party on the internet controls: an IPv4 address or an IPv6 /64. Empty for addresses
   * nearer by, which many honest nodes may share.
   */
  static Optional<Bytes> siteOf(InetAddress address) {
    byte[] bytes = address.getAddress();
    return of(address) == PUBLIC
        ? Optional.of(Bytes.wrap(Arrays.copyOf(bytes, Math.min(bytes.length, 8))))
        : Optional.empty();
  }

  private static boolean within(List<IpSubnetFilterRule> ranges, InetAddress address) {
    return ranges.stream().anyMatch(range -> range.matches(new InetSocketAddress(address, 0)));
  }

  private static List<IpSubnetFilterRule> ranges(String... blocks) {
    return Stream.of(blocks)
        .map(block -> new IpSubnetFilterRule(block, IpFilterRuleType.ACCEPT))
        .toList();
  }
}
