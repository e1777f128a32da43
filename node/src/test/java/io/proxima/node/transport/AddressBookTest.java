package io.proxima.node.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here is dialled: the book only says what would be. */
class AddressBookTest {
  private static final NodeId TELLER = id(0);
  private final ManualTime time = new ManualTime();
  private final AddressBook book = new AddressBook(time.clocks(), 1000);

  @ParameterizedTest
  @CsvSource({
    "203.0.113.1, 198.51.100.7, 9640, true",
    "203.0.113.1, 2001:db8::7, 9640, true",
    "203.0.113.1, 198.51.100.7, 22, false",
    "203.0.113.1, 127.0.0.1, 9640, false",
    "203.0.113.1, ::1, 9640, false",
    "203.0.113.1, 0.0.0.0, 9640, false",
    "203.0.113.1, ::, 9640, false",
    "203.0.113.1, 10.1.2.3, 9640, false",
    "203.0.113.1, 172.31.0.1, 9640, false",
    "203.0.113.1, 192.168.0.1, 9640, false",
    "203.0.113.1, 100.64.0.1, 9640, false",
    "203.0.113.1, fd00::1, 9640, false",
    "203.0.113.1, ::ffff:10.0.0.1, 9640, false",
    "203.0.113.1, 64:ff9b::a00:1, 9640, false",
    "203.0.113.1, 2002:a00:1::, 9640, false",
    "10.0.0.1, 10.0.0.2, 9640, true",
    "10.0.0.1, 127.0.0.1, 9640, false",
    "127.0.0.1, 127.0.0.1, 9640, true",
    "127.0.0.1, 169.254.1.1, 9640, false",
    "127.0.0.1, fe80::1, 9640, false",
    "127.0.0.1, 224.0.0.1, 9640, false",
    "127.0.0.1, 255.255.255.255, 9640, false"
  })
  void aPeerCannotSteerTheNodeCloserToHome(String teller, String told, int port, boolean taken) {
    book.learn(
        TELLER,
        ip(teller),
        List.of(new Frame.Contact(id(1), new InetSocketAddress(ip(told), port))));

    assertThat(book.due(id -> false)).hasSize(taken ? 1 : 0);
  }

  @Test
  void whatPeersTellIsBounded() {
    tell(book, TELLER, 0);
    tell(book, TELLER, 1);
    assertThat(book.due(id -> false)).hasSize(AddressBook.MAX_PER_TELLER);

    IntStream.range(2, 20).forEach(teller -> tell(book, id(teller), teller));
    assertThat(book.due(id -> false)).hasSize(AddressBook.MAX_LEARNT);
  }

  @Test
  void addressesThatAreNeverDialledDoNotKeepTheirPlaces() {
    tell(book, TELLER, 0);
    assertThat(book.due(id -> true)).isEmpty();

    tell(book, TELLER, 1);
    assertThat(book.due(id -> false))
        .isNotEmpty()
        .allMatch(target -> target.address().host().equals("127.0.0.1"));
  }

  @Test
  void onlyLearntPeersCountAgainstTheOutboundLimit() {
    AddressBook small = new AddressBook(time.clocks(), 2);
    tell(small, TELLER, 0);
    small.add(PeerAddress.parse("localhost"));

    List<Target> due = small.due(id -> false);
    assertThat(due).extracting(Target::isStatic).containsExactly(true, false, false);
    due.forEach(Target::dialling);
    assertThat(small.due(id -> false)).isEmpty();
  }

  @Test
  void deadLearntAddressesAreForgottenAndStaticOnesAreNot() {
    tell(book, TELLER, 0);
    book.add(PeerAddress.parse("localhost"));
    for (int round = 0; round < 3; round++) {
      book.due(id -> false).forEach(AddressBookTest::fail);
      time.advance(Target.LONGEST_WAIT);
    }

    assertThat(book.due(id -> false)).extracting(Target::isStatic).containsExactly(true);
  }

  @Test
  void theWaitDoublesUpToALimitAndAStableLinkResetsIt() {
    Target target = new Target(PeerAddress.parse("localhost"), null, time.clocks());
    for (int longest : new int[] {250, 500, 1000, 2000, 4000, 8000, 15_000, 15_000}) {
      fail(target);
      time.advance(Duration.ofMillis(longest / 2 - 1));
      assertThat(target.isDue()).isFalse();
      time.advance(Duration.ofMillis(longest / 2 + 1));
      assertThat(target.isDue()).isTrue();
    }
    target.dialling();
    time.advance(Duration.ofMinutes(1));
    target.ended("gone");
    time.advance(Duration.ofMillis(250));
    assertThat(target.isDue()).isTrue();
  }

  @Test
  void aBanCoversASiteOnTheInternetButNotTheLocalNetwork() {
    Bans bans = new Bans(time.clocks());
    List<String> culprits = List.of("2001:db8::1", "203.0.113.1", "10.0.0.1");
    for (String host : culprits) {
      NodeId id = id(culprits.indexOf(host));
      bans.add(id, new PeerAddress(host, 9640, id), Scope.siteOf(ip(host)), "spam");
    }

    assertThat(Stream.of("2001:db8::2", "203.0.113.1")).allMatch(host -> bans.covers(ip(host)));
    assertThat(Stream.of("2001:db8:0:1::1", "203.0.113.2", "10.0.0.1"))
        .noneMatch(host -> bans.covers(ip(host)));
  }

  private static void fail(Target target) {
    target.dialling();
    target.failed("refused");
  }

  private static void tell(AddressBook book, NodeId teller, int host) {
    book.learn(
        teller,
        ip("127.0.0.1"),
        IntStream.range(0, Frame.Contacts.MAX_COUNT)
            .mapToObj(
                i ->
                    new Frame.Contact(
                        id(i), new InetSocketAddress(ip("127.0.0." + host), 2000 + i)))
            .toList());
  }

  private static InetAddress ip(String literal) {
    return NetUtil.createInetAddressFromIpAddressString(literal);
  }

  private static NodeId id(int number) {
    return NodeId.ofKey(new byte[number]);
  }
}
