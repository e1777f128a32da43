package io.proxima.node.simulation;

import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.node.NodeListener;
import io.proxima.node.Submission;
import io.proxima.node.branch.Head;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Users who pay through random nodes and sequencers, and time their payments until final. */
final class Payments {
  static final Amount WALLET_FUNDS = Amount.prox(100);

  private record Open(Wallet payer, Transaction payment, SimulatedNode node, long submittedAt) {}

  final List<Double> slotsToFinality = new ArrayList<>();
  int accepted;

  private final World world;
  private final List<SimulatedNode> nodes;
  private final Deque<Wallet> idle = new ArrayDeque<>();
  private final List<Open> open = new ArrayList<>();

  Payments(World world, List<SimulatedNode> nodes, List<Wallet> wallets) {
    this.world = world;
    this.nodes = nodes;
    idle.addAll(wallets);
    for (SimulatedNode node : nodes) {
      node.listeners.add(
          new NodeListener() {
            @Override
            public void onHead(Head head) {
              open.removeIf(payment -> payment.node.equals(node) && settle(payment));
            }
          });
    }
    world.atRate(world.scenario().paymentsPerSlot, this::pay);
  }

  /** Enough for the load, and some to spare for a test's own payments. */
  static int walletsFor(Scenario scenario) {
    return 64 + (int) (16 * scenario.paymentsPerSlot);
  }

  Wallet takeWallet() {
    return idle.remove();
  }

  private void pay() {
    SimulatedNode node = nodes.get(world.random().nextInt(nodes.size()));
    int target = world.random().nextInt(world.scenario().stakes.size());
    if (idle.isEmpty() || !node.isUp() || !nodes.get(target).isUp()) {
      return;
    }
    Wallet payer = idle.remove();
    long submittedAt = world.timeline().now();
    Transaction payment =
        payer.pay(Genesis.chainId(target), world.scenario().terms.minimumFee(), world.now());
    node.submit(
        payment,
        verdict -> {
          if (verdict instanceof Submission.Accepted) {
            accepted++;
            open.add(new Open(payer, payment, node, submittedAt));
          } else {
            idle.add(payer);
          }
        });
  }

  private boolean settle(Open payment) {
    if (!payment.node.holdsAsFinal(payment.payment.id())) {
      return false;
    }
    slotsToFinality.add(
        (world.timeline().now() - payment.submittedAt) / (double) world.slotMillis());
    idle.add(payment.payer.after(payment.payment));
    return true;
  }
}
