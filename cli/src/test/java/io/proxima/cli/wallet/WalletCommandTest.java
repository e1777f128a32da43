package io.proxima.cli.wallet;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.Run;
import io.proxima.cli.failure.ExitCode;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Hash;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WalletCommandTest extends OnDevnet {
  @Test
  void aPaymentIsFinalAndShowsInBalanceHistoryAndExport() throws IOException {
    String id = json("send", bob, "12.5", "--memo", "=1+1\u001b[2J").get("transactionId").asText();

    assertThat(balanceOf(bob)).isEqualTo("12.5");
    assertThat(proxima("wallet", "status", id, "--node", client.settings().url()).succeeded())
        .startsWith("final");
    assertThat(wallet("balance").succeeded()).contains("Spendable  987.499 PROX");
    assertThat(wallet("history", "--address", bob).succeeded())
        .contains("+12.5", id)
        .doesNotContain("\u001b");
    Path csv = folder.resolve("history.csv");
    wallet("history", "--csv", csv).succeeded();
    assertThat(Files.readString(csv))
        .startsWith("\uFEFFtime,")
        .contains(",-12.501,", "'=1+1", ",1000,")
        .hasLineCount(3);
    assertThat(wallet("history", "--csv", csv).failed(ExitCode.FAILED))
        .contains("never overwritten");
  }

  @Test
  void eachKindOfFailureHasItsExitCode() throws IOException {
    assertThat(wallet("send", bob, "5000").failed(ExitCode.REFUSED)).contains("1000 PROX");
    assertThat(wallet("send", bob, "1,234").failed(ExitCode.BAD_INPUT)).contains("1,234");
    assertThat(wallet("send", key.address().toBech32("prx"), "5").failed(ExitCode.BAD_INPUT))
        .contains("another network");
    assertThat(wallet("send", bob, "5", "--max-fee", "0.0001").failed(ExitCode.REFUSED))
        .contains("above the limit");
    assertThat(wallet("balance", "--ledger-id", Hash.ZERO).failed(ExitCode.REFUSED))
        .contains("follows ledger");
    try (FaultyNode node = new FaultyNode(client)) {
      node.deliveries.set(0);
      assertThat(walletAt(node.url(), "send", bob, "5").failed(ExitCode.TIMED_OUT))
          .contains("may still become final");
    }
    Files.delete(keyFile);
    assertThat(wallet("balance").failed(ExitCode.BAD_INPUT)).contains("proxima key new");
  }

  @Test
  void aNodeThatRedirectsAPaymentGetsNoSignature() throws IOException {
    try (FaultyNode node = new FaultyNode(client)) {
      List<String> submissions = new CopyOnWriteArrayList<>();
      node.onSubmission = submissions::add;
      node.tamper = hex -> hex.replace(client.parseAddress(bob).toHex(), "66".repeat(32));

      assertThat(walletAt(node.url(), "send", bob, "5").failed(ExitCode.REFUSED))
          .contains("refusing to sign");
      assertThat(submissions).isEmpty();
    }
  }

  @Test
  void aPaymentWhoseSequencerIsDownIsReissuedAndHappensOnce() throws IOException {
    try (FaultyNode node = new FaultyNode(client).withDeadTarget()) {
      List<String> sent =
          walletAt(node.url(), "send", bob, "5")
              .succeeded()
              .lines()
              .filter(line -> line.startsWith("Sending"))
              .map(line -> line.split(" +")[1])
              .toList();

      assertThat(sent).hasSizeGreaterThan(1);
      assertThat(client.getTransactionStatus(sent.get(0)).status()).isEqualTo("conflicted");
      assertThat(balanceOf(bob)).isEqualTo("5");
    }
  }

  @Test
  void aColdKeySignsWhatItIsShownWithoutANode() throws IOException {
    Path unsigned = folder.resolve("unsigned.json");
    Path signed = folder.resolve("signed.json");
    String url = client.settings().url();
    proxima(
            "wallet",
            "build",
            "send",
            bob,
            "7",
            "--memo",
            "rent",
            "--from",
            key.publicKey(),
            "--out",
            unsigned,
            "--node",
            url)
        .succeeded();
    assertThat(proxima("wallet", "submit", unsigned, "--node", url).failed(ExitCode.BAD_INPUT))
        .contains("not signed");
    assertThat(sign(unsigned, signed, "--max-fee", "0").failed(ExitCode.REFUSED)).contains("fee");
    assertThat(sign(unsigned, signed, "--ledger-id", Hash.ZERO).failed(ExitCode.REFUSED))
        .contains("another ledger");
    assertThat(sign(unsigned, signed, "--derive", "m/1h").failed(ExitCode.BAD_INPUT))
        .contains("not the sender's");

    assertThat(sign(unsigned, signed).succeeded())
        .containsPattern("Pay +7 PROX +" + bob + ", memo: rent")
        .containsPattern("Keep +992.999 PROX");
    proxima("wallet", "submit", signed, "--node", url).succeeded();
    proxima("wallet", "submit", signed, "--node", url).succeeded();

    assertThat(balanceOf(bob)).isEqualTo("7");
    Files.writeString(signed, Files.readString(signed).replace("\"version\":1", "\"version\":2"));
    assertThat(proxima("wallet", "submit", signed, "--node", url).failed(ExitCode.BAD_INPUT))
        .contains("version 2");
  }

  @Test
  @Tag("slow")
  void aDerivedAddressIsFundedAndSwept() {
    String deposit = wallet("address", "--derive", "m/0h/7h").succeeded().strip();
    wallet("faucet", "30", "--address", deposit).succeeded();

    wallet("sweep", bob, "--derive", "m/0h/7h").succeeded();

    assertThat(balanceOf(bob)).isEqualTo("29.999");
    assertThat(balanceOf(deposit)).isEqualTo("0");
  }

  @Test
  @Tag("slow")
  void aChainIsCreatedMovedHandedOverAndEnded() {
    String chain = json("chain", "create", "100", "--data", "c0ffee").get("chainId").asText();
    wallet("chain", "move", chain, "--amount", "200").succeeded();
    assertThat(client.getChain(chain).amount()).isGreaterThan(Amount.prox(200));
    PrivateKey heir = newKey();
    wallet("chain", "transfer", chain, client.format(heir.address())).succeeded();

    keyFile = folder.resolve("heir.pem");
    KeyFile.createUnencrypted(keyFile, heir);
    assertThat(wallet("chain", "list").succeeded()).contains(chain, "c0ffee");
    wallet("chain", "end", chain).succeeded();

    assertThat(json("chain", "list")).isEmpty();
    assertThat(json("balance").get("spendable").asLong()).isGreaterThan(199_000_000);
  }

  @Test
  @Tag("slow")
  void aDelegationIsChangedFrozenReleasedAndReclaimed() {
    JsonNode sequencers =
        Json.read(
            proxima("wallet", "sequencers", "--json", "--node", client.settings().url())
                .succeeded(),
            JsonNode.class);
    // No sequencer freezes for the whole share, so the delegation stays open to changes.
    String id =
        json(
                "delegation",
                "create",
                sequencers.at("/0/sequencerId").asText(),
                "500",
                "--min-share",
                "100")
            .get("chainId")
            .asText();
    wallet("delegation", "top-up", id, "400").succeeded();
    assertThat(client.getDelegation(id).amount()).isEqualTo(Amount.prox(900));
    wallet("delegation", "retarget", id, sequencers.at("/1/sequencerId").asText()).succeeded();
    awaitState(id, "frozen");
    assertThat(wallet("delegation", "reclaim", id).failed(ExitCode.REFUSED)).contains("frozen");

    wallet("delegation", "release", id).succeeded();
    awaitState(id, "released");
    wallet("delegation", "top-up", id, "0").succeeded();
    awaitState(id, "frozen");
    wallet("delegation", "release", id, "--direct").succeeded();
    awaitState(id, "released");
    wallet("delegation", "reclaim", id).succeeded();

    assertThat(json("delegation", "list")).isEmpty();
    assertThat(json("balance").get("spendable").asLong()).isGreaterThan(999_000_000);
  }

  private void awaitState(String id, String state) {
    await()
        .atMost(ProximaClient.DEFAULT_WAIT)
        .until(() -> state.equals(client.send(Calls.getDelegation(id).at("final")).state()));
    assertThat(wallet("delegation", "list").succeeded()).contains(id, state);
  }

  private Run sign(Path unsigned, Path signed, Object... more) {
    return proxima(
        Stream.concat(
                Stream.of("wallet", "sign", unsigned, "--out", signed, "--key", keyFile, "--yes"),
                Stream.of(more))
            .toArray());
  }
}
