package io.proxima.node.sequencer;

import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.ReleaseRequest;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.node.branch.BranchState;
import io.proxima.node.tangle.Baseline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Releases frozen delegations at their owners' requests, in the next milestone. */
final class Releases implements Duty {
  private final View view;
  private final ChainId sequencerId;
  private final Map<OutputId, ReleaseRequest> requests = new LinkedHashMap<>();
  private final Deque<ReleaseRequest> open = new ArrayDeque<>();

  Releases(View view, ChainId sequencerId) {
    this.view = view;
    this.sequencerId = sequencerId;
  }

  /** Takes a request, or returns what is wrong with it. */
  Optional<String> request(ReleaseRequest request) {
    OutputId id = request.delegation();
    if (request.equals(requests.get(id))) {
      return Optional.empty();
    }
    DelegationLock lock = view.latestState().output(id).flatMap(Output::delegation).orElse(null);
    if (lock == null || !lock.target().equals(sequencerId) || !lock.isFrozenAt(view.now().slot())) {
      return Optional.of("output " + id + " is not frozen by sequencer " + sequencerId);
    }
    if (!request.isSignedBy(lock.owner(), view.ledger().id())) {
      return Optional.of("the request is not signed by the owner of output " + id);
    }
    requests.put(id, request);
    open.add(request);
    return Optional.empty();
  }

  @Override
  public void startOver(Baseline baseline) {
    Optional<BranchState> finalState = view.history().state(view.finalBranch().id());
    long slot = baseline.branch().slot();
    requests
        .keySet()
        .removeIf(
            id ->
                Stream.concat(Stream.of(baseline.state()), finalState.stream())
                    .flatMap(state -> state.output(id).flatMap(Output::delegation).stream())
                    .noneMatch(lock -> lock.isFrozenAt(slot)));
    open.clear();
    open.addAll(requests.values());
  }

  @Override
  public boolean contribute(Draft draft) {
    boolean released = false;
    while (!open.isEmpty() && draft.builder().hasRoom()) {
      ReleaseRequest request = open.remove();
      OutputId id = request.delegation();
      IdentifiedOutput output =
          draft.baseline().state().output(id).map(o -> new IdentifiedOutput(id, o)).orElse(null);
      if (output != null
          && draft.builder().mayRelease(output, request)
          && draft.cone().consume(id)) {
        draft.builder().release(output, request);
        released = true;
      }
    }
    return released;
  }
}
