package io.proxima.server.operation;

import io.proxima.explorer.Explorer;
import io.proxima.explorer.query.Sequencer;
import io.proxima.explorer.view.Answer;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.branch.Branch;
import io.proxima.rpc.api.SequencersApi;
import io.proxima.rpc.model.SequencerJson;
import io.proxima.rpc.model.SequencerPageJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sequencers in a state. */
public final class SequencerOperations implements SequencersApi {
  /** A branch holds the milestones of the slot before it, and one slot may be missed. */
  private static final int LIVE_SLOTS = 3;

  private static final int PAGE = 1000;

  private final Services services;

  public SequencerOperations(Services services) {
    this.services = services;
  }

  public static boolean isLive(Sequencer sequencer, Branch branch) {
    return branch.slot() - sequencer.lastSeenSlot() <= LIVE_SLOTS;
  }

  /** All of the latest branch. Their least balance keeps them few. */
  public static Answer<List<Sequencer>> all(Explorer explorer) {
    List<Sequencer> all = new ArrayList<>();
    Page<Sequencer> page = null;
    do {
      page =
          explorer
              .sequencers()
              .list(new PageRequest(At.LATEST, PAGE, page == null ? null : page.nextCursor()));
      all.addAll(page.items());
    } while (page.nextCursor() != null);
    return new Answer<>(page.branch(), all);
  }

  public static Sequencer latest(Explorer explorer, String field, String hex) {
    Answer<Optional<Sequencer>> answer =
        explorer.sequencers().find(ChainId.fromHex(hex), At.LATEST);
    return ApiException.reading(
        field, ErrorCode.NOT_FOUND, () -> Found.in(answer, "sequencer " + hex));
  }

  @Override
  public SequencerPageJson listSequencers(ListSequencersRequest request) {
    Page<Sequencer> page =
        services
            .explorer()
            .sequencers()
            .list(Notation.page(request.at(), request.limit(), request.cursor()));
    return new SequencerPageJson(
        page.items().stream().map(sequencer -> sequencer(sequencer, page.branch())).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  @Override
  public SequencerJson getSequencer(GetSequencerRequest request) {
    ChainId id = ChainId.fromHex(request.sequencerId());
    Answer<Optional<Sequencer>> answer =
        services.explorer().sequencers().find(id, Notation.at(request.at()));
    return sequencer(Found.in(answer, "sequencer " + id), answer.branch());
  }

  private SequencerJson sequencer(Sequencer sequencer, Branch branch) {
    return SequencerJson.builder()
        .sequencerId(sequencer.id().toString())
        .name(sequencer.terms().name())
        .controller(
            sequencer.tip().output().address().map(services.notation()::address).orElse(null))
        .ownCapital(sequencer.ownCapital().toString())
        .frozenCapital(sequencer.frozenCapital().toString())
        .minimumFee(sequencer.terms().minimumFee().toString())
        .marginPermille(sequencer.terms().margin())
        .branchesWon(sequencer.branchesWon())
        .lastSeenSlot(sequencer.lastSeenSlot())
        .live(isLive(sequencer, branch))
        .outputId(sequencer.tip().id().toHex())
        .branchId(branch.id().toString())
        .build();
  }
}
