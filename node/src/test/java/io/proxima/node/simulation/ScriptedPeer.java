package io.proxima.node.simulation;

import io.proxima.ledger.transaction.Transaction;
import io.proxima.node.peer.Link;
import io.proxima.node.peer.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A peer that the test plays. */
final class ScriptedPeer implements Link {
  final List<Message> heard = new ArrayList<>();
  final List<String> bans = new ArrayList<>();
  Consumer<Message> onMessage = message -> {};

  private final SimulatedNode node;

  ScriptedPeer(SimulatedNode node) {
    this.node = node;
    node.later(0, core -> core.connected(this));
  }

  void say(Message message, long afterMillis) {
    node.later(afterMillis, core -> core.received(this, message, () -> {}));
  }

  void push(List<Transaction> transactions) {
    say(new Message.Transactions(transactions), 0);
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public void send(Message message) {
    heard.add(message);
    onMessage.accept(message);
  }

  @Override
  public boolean isWritable() {
    return true;
  }

  @Override
  public void ban(String reason) {
    bans.add(reason);
  }
}
