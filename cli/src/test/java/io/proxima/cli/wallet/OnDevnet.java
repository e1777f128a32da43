package io.proxima.cli.wallet;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.proxima.cli.Run;
import io.proxima.cli.devnet.Devnet;
import io.proxima.cli.key.KeyFile;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.ProximaClient;
import io.proxima.sdk.api.Calls;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.wallet.Payment;
import io.proxima.sdk.wallet.Wallet;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests with a devnet in this process, and a key file with 1,000 PROX for each of them. */
abstract class OnDevnet {
  private static final int WALLETS = 12;
  private static final Deque<PrivateKey> FUNDED = new ArrayDeque<>();

  static ProximaClient client;
  private static Devnet devnet;

  @TempDir Path folder;
  PrivateKey key;
  Path keyFile;
  final String bob = newAddress();

  @BeforeAll
  static void startDevnet(@TempDir Path data) throws IOException {
    devnet = Devnet.start("--data-dir=" + data, "--port=0", "--tick-ms=2", "--sequencers=2");
    client = new ProximaClient(devnet.uri().toString());
    Wallet bank = new Wallet(client, newKey());
    bank.requestFunds(Amount.prox(100_000));
    FUNDED.clear();
    Stream.generate(OnDevnet::newKey).limit(WALLETS).forEach(FUNDED::add);
    await().atMost(ProximaClient.DEFAULT_WAIT).until(() -> !bank.balance().spendable().isZero());
    bank.transfer(
            FUNDED.stream().map(one -> new Payment(one.address(), Amount.prox(1000))).toList())
        .waitForFinality();
  }

  @AfterAll
  static void stopDevnet() {
    devnet.close();
  }

  @BeforeEach
  void takeKey() {
    key = FUNDED.remove();
    keyFile = folder.resolve("wallet.pem");
    KeyFile.createUnencrypted(keyFile, key);
  }

  Run wallet(Object... arguments) {
    return walletAt(client.settings().url(), arguments);
  }

  Run walletAt(String url, Object... arguments) {
    return Run.proxima(
        Stream.of(
                new Object[] {"wallet"}, arguments, new Object[] {"--node", url, "--key", keyFile})
            .flatMap(Stream::of)
            .toArray());
  }

  JsonNode json(Object... arguments) {
    return Json.read(
        wallet(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()).succeeded(),
        JsonNode.class);
  }

  static String balanceOf(String address) {
    return client.send(Calls.getBalance(address).at("final")).total().toProx();
  }

  static PrivateKey newKey() {
    return PrivateKey.generate(new SecureRandom());
  }

  static String newAddress() {
    return newKey().address().toBech32("prxd");
  }
}
