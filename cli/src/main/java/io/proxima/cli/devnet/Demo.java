package io.proxima.cli.devnet;

import io.proxima.cli.node.FullNode;
import io.proxima.explorer.Explorer;
import io.proxima.explorer.status.Funds;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.Node;
import io.proxima.node.Submission;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes its accounts in turn, and submits one real transaction for each, at a gentle pace. */
final class Demo implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Demo.class);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "demo"));
  private final Node node;
  private final Explorer explorer;
  private final List<PrivateKey> accounts;
  private final DemoMoves moves;
  private int turn;

  private Demo(FullNode host, List<PrivateKey> accounts, List<ChainId> sequencers) {
    this.node = host.node();
    this.explorer = host.explorer();
    this.accounts = accounts;
    this.moves =
        new DemoMoves(
            node, explorer, accounts.stream().map(PrivateKey::address).toList(), sequencers);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A turn handles its own failures.
  static Demo start(FullNode host, List<PrivateKey> accounts, List<ChainId> sequencers) {
    Demo demo = new Demo(host, accounts, sequencers);
    // An account's next turn must find its previous one in the index.
    long pause = Math.max(1000, host.node().ledger().constants().slotMillis() / 2);
    demo.timer.scheduleWithFixedDelay(demo::takeTurn, 0, pause, TimeUnit.MILLISECONDS);
    return demo;
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  private void takeTurn() {
    PrivateKey account = accounts.get(turn % accounts.size());
    try {
      Funds funds = explorer.funds().of(account.address(), 100, null).get();
      Transaction transaction =
          moves.move(turn++, account.publicKey(), funds).sign(node.ledger(), account);
      Submission verdict = node.submit(List.of(transaction)).get().get(0);
      if (verdict instanceof Submission.Invalid invalid) {
        LOG.warn("The demo made an invalid transaction: {}", invalid.detail());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | RuntimeException e) {
      // The index may be catching up, or a sequencer may have frozen the account's funds.
      LOG.debug("The demo skips a turn", e);
    }
  }
}
