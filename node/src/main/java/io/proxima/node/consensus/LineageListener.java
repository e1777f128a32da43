package io.proxima.node.consensus;

import io.proxima.node.branch.Branch;
import java.util.List;

/** Hears, on the core's thread, of each move of the latest branch before it is durable. */
public interface LineageListener {
  /** Both lists are oldest first. */
  void onMoved(List<Branch> reverted, List<Branch> applied);
}
