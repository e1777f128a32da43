package io.proxima.node.runtime;

import io.proxima.ledger.value.TransactionId;
import io.proxima.node.Milestone;
import io.proxima.node.NodeListener;
import io.proxima.node.branch.Head;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes a node's events to listeners that come and go; one that fails does not stop the node. */
final class NodeListeners implements NodeListener {
  private static final Logger LOG = LoggerFactory.getLogger(NodeListeners.class);

  final List<NodeListener> all = new CopyOnWriteArrayList<>();

  @Override
  public void onHead(Head head) {
    tell(listener -> listener.onHead(head));
  }

  @Override
  public void onMilestone(Milestone milestone) {
    tell(listener -> listener.onMilestone(milestone));
  }

  @Override
  public void onFinalityBroken(TransactionId abandoned, TransactionId adopted) {
    tell(listener -> listener.onFinalityBroken(abandoned, adopted));
  }

  private void tell(Consumer<NodeListener> event) {
    for (NodeListener listener : all) {
      try {
        event.accept(listener);
      } catch (RuntimeException e) {
        LOG.error("A listener failed", e);
      }
    }
  }
}
